package org.crossmul.harness.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crossmul.harness.console.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativePluginsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "src/mine.c, mine",
    "libmine.so, mine",
    "libblas.so.3.11, blas",
    "libv1.2.dylib, v1.2",
    "MINE.DLL, MINE",
    "-my kernel.c, my-kernel",
    "lib.so, lib",
    "+.c, kernel"
  })
  void theIdFollowsTheFilesName(Path file, String id) {
    assertThat(NativePlugins.accepts(file)).isTrue();
    assertThat(NativePlugins.id(file)).isEqualTo(id);
  }

  @Test
  void otherFilesAndFoldersAreNotNative() throws IOException {
    assertThat(
            List.of(
                Path.of("a.so.jar"),
                Path.of("results.json"),
                Files.createDirectory(folder.resolve("a.c"))))
        .noneMatch(NativePlugins::accepts);
  }

  @Test
  void blankSettingsGiveTheDefaults() {
    assertThat(NativeCompiler.of(Map.of("CC", " ")))
        .isEqualTo(new NativeCompiler(List.of("cc"), List.of("-O3", "-march=native")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theCompilerGetsWordsThatNoShellHasRead() {
    var compiler = NativeCompiler.of(Map.of("CC", "printf [%s]", "CFLAGS", " -O1  $HOME;*"));
    List<String> notes = new ArrayList<>();

    compiler.compile(Path.of("-my kernel.c"), Path.of("out.so"), folder, notes::add);

    assertThat(notes)
        .singleElement()
        .asString()
        .endsWith("[out.so][./-my kernel.c][-O1][$HOME;*][-lm]");
  }

  @Test
  void aMissingCompilerIsRefusedWithTheWayOut() {
    var compiler = NativeCompiler.of(Map.of("CC", folder.resolve("none").toString()));

    assertThatThrownBy(() -> compiler.compile(Path.of("a.c"), Path.of("a.so"), folder, note -> {}))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("a.c", "cannot run the C compiler", "name it in CC");
  }
}
