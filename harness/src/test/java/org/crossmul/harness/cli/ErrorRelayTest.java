package org.crossmul.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.IntSummaryStatistics;
import org.crossmul.harness.system.ProcessTree;
import org.crossmul.harness.worker.Orphans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class ErrorRelayTest {
  private static void follow(String script, OutputStream out) throws IOException {
    new ErrorRelay(new PrintStream(out, true, UTF_8))
        .follow(new ProcessTree(new ProcessBuilder("sh", "-c", "exec >&2; " + script)));
  }

  @Test
  void allButTheWarningIsPassedOn() throws IOException {
    var out = new ByteArrayOutputStream();

    follow("echo a; echo 'WARNING: Using incubator modules: jdk.incubator.vector'; printf b", out);

    assertThat(out.toString(UTF_8)).isEqualTo("a\nb");
  }

  @Test
  void aLineWithoutAnEndIsNotHeldWhole() throws IOException {
    var pieces = new IntSummaryStatistics();

    follow(
        "head -c 8000000 /dev/zero",
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int from, int length) {
            pieces.accept(length);
          }
        });

    assertThat(pieces.getSum()).isEqualTo(8_000_000);
    assertThat(pieces.getMax()).isLessThan(4_000_000);
  }

  @Test
  void anOrphanThatHoldsThePipeIsEnded() throws IOException {
    var out = new ByteArrayOutputStream();

    follow("sleep 600 & echo $!", out);

    Orphans.assertEnds(Long.parseLong(out.toString(UTF_8).strip()));
  }
}
