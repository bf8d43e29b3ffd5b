package org.crossmul.harness.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsShellTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C:\\tools\\crossmul.jar | C:\\tools\\crossmul.jar
          ''                      | ""
          My Engine.java          | "My Engine.java"
          a:b=1,c                 | "a:b=1,c"
          a&b^c                   | "a&b^c"
          C:\\my jars\\           | "C:\\my jars\\\\"
          say \\"no"              | "say \\\\""no""\"
          %PATH%                  | ""^%"PATH"^%""
          """)
  void aWordIsQuotedForCmd(String word, String quoted) {
    assertThat(Shell.command(List.of("java", word), "Windows 11")).isEqualTo("java " + quoted);
  }

  @Test
  void settingsComeBeforeTheCommand() {
    List<String> words = List.of("env", "CFLAGS=-O2 -g", "crossmul", "verify");

    assertThat(Shell.command(words, "Windows 11"))
        .isEqualTo("set \"CFLAGS=-O2 -g\" && crossmul verify");
    assertThat(Shell.command(words, "Linux")).isEqualTo("env 'CFLAGS=-O2 -g' crossmul verify");
  }
}
