package org.crossmul.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.crossmul.harness.console.Console;
import org.junit.jupiter.api.Test;

class ErrorHandlerTest {
  private static String explain(Throwable thrown, int status) {
    StringWriter err = new StringWriter();
    var console = new Console(new PrintWriter(err), new PrintWriter(err), false, false, Map.of());
    assertThat(new ErrorHandler(console, () -> false).explain(thrown)).isEqualTo(status);
    return err.toString();
  }

  @Test
  void theSurroundingsAreNoFaultOfOursHoweverTheyAreWrapped() {
    assertThat(explain(new UncheckedIOException(new IOException("No space left on device")), 2))
        .contains("a disk is full");
    assertThat(explain(new CompletionException(new OutOfMemoryError()), 2)).contains("-Xmx");
    assertThat(explain(new InvalidPathException("a" + (char) 0xFFFD, "unmappable"), 2))
        .contains("a? has a character", "LC_ALL=C.UTF-8");
    assertThat(explain(new UncheckedIOException(new IOException("other")), 3))
        .contains("a fault in Crossmul");
  }
}
