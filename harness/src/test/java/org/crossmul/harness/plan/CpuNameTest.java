package org.crossmul.harness.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpuNameTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void macOsIsAskedThroughSysctl() throws IOException {
    String script =
        "#!/bin/sh\n[ \"$*\" = '-n machdep.cpu.brand_string' ] && echo 'Apple M2 Pro'\n";
    Files.writeString(folder.resolve("sysctl"), script).toFile().setExecutable(true);

    assertThat(find(Map.of())).contains("Apple M2 Pro");
  }

  @Test
  void windowsHasItInAVariable() {
    assertThat(find(Map.of("PROCESSOR_IDENTIFIER", "AMD64 Family 25"))).contains("AMD64 Family 25");
    assertThat(find(Map.of())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cpu family: 26;model: 2;model name: AMD EPYC;;model name: other | AMD EPYC, family 26 model 2
      CPU implementer: 0x41;CPU part: 0xd0c                           | Arm part 0xd0c
      processor: 0;cpu: POWER9                                        | POWER9
      isa: rv64imafdc;uarch: sifive,u74-mc                            | sifive,u74-mc
      """)
  void linuxListsIt(String lines, String name) throws IOException {
    Files.writeString(folder.resolve("cpuinfo"), lines.replace(';', '\n').replace(":", "\t:"));

    assertThat(find(Map.of())).contains(name);
  }

  private Optional<String> find(Map<String, String> env) {
    return CpuName.find(folder.resolve("cpuinfo"), folder.resolve("sysctl"), env);
  }
}
