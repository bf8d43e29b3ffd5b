package org.crossmul.harness.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
  @Test
  void plainWordsStayPlain() {
    assertThat(Shell.command(List.of("./crossmul", "--engines", "a:b=1,c")))
        .isEqualTo("./crossmul --engines a:b=1,c");
  }

  @EnabledOnOs({OS.LINUX, OS.MAC})
  @ParameterizedTest
  @ValueSource(
      strings = {"", "a b", "it's", "$(echo x)", "`echo x`;*", "a\nb'\\c\033", "~", "[a,b]"})
  void aShellReadsEachWordBackUnchanged(String word) throws IOException {
    Process shell =
        new ProcessBuilder("bash", "-c", Shell.command(List.of("printf", "<%s>", word))).start();
    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo("<" + word + ">");
  }
}
