package org.crossmul.harness.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private static String shown(boolean live) {
    StringWriter err = new StringWriter();
    PrintWriter writer = new PrintWriter(err);
    try (ProgressBar progress =
        new ProgressBar(new Console(writer, writer, false, live, Map.of()), 120)) {
      progress.drop(20);
      progress.advance(25);
      progress.doing("timing \033[31mred");
      progress.line("checked");
    }
    return err.toString();
  }

  @Test
  void aTerminalGetsABarWithTheTimeLeft() {
    assertThat(shown(true))
        .containsPattern("\\[#{5}-{15}] 25% +\\d+:\\d\\d left  timing  \\[31mred")
        .contains("checked")
        .endsWith("\r\033[K");
  }

  @Test
  void aLogGetsTheLinesAlone() {
    assertThat(shown(false)).isEqualToIgnoringNewLines("checked");
  }
}
