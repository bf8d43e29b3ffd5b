package org.crossmul.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands may replace in {@code --out}, and what they do when they cannot write. */
class OutputTest {
  private static final Results RESULTS = run("first");

  @TempDir Path root;
  private final StringWriter err = new StringWriter();
  private final Console console =
      new Console(
          new PrintWriter(new StringWriter()), new PrintWriter(err), false, false, Map.of());

  private static Results run(String id) {
    Run run =
        new Run(
            id,
            "1",
            "",
            Instant.EPOCH,
            1,
            true,
            1,
            Run.Effort.DEFAULT,
            false,
            null,
            "",
            null,
            null,
            null,
            List.of());
    return new Results(
        run, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
  }

  private Output open(String folder) {
    return new Output(root.resolve(folder), OutFolder.REPORT, console);
  }

  @Test
  void eachFileOfAReportIsReplacedOnlyIfItIsOurs() throws IOException {
    for (int again = 0; again < 2; again++) {
      try (Output output = open("ours")) {
        output.publish(RESULTS, Optional.empty());
      }
    }
    assertThat(root.resolve("ours").toFile().list())
        .containsExactlyInAnyOrderElementsOf(OutFolder.REPORT);

    for (String name : OutFolder.REPORT) {
      Path own = Files.createDirectory(root.resolve(name)).resolve(name);
      Files.writeString(own, "my notes on Crossmul");

      assertThatThrownBy(() -> open(name)).hasMessageContainingAll(own.toString(), "--out");
      assertThat(own).hasContent("my notes on Crossmul");
    }
    Files.writeString(root.resolve("ours/index.html"), "<title>my page</title>");
    assertThatThrownBy(() -> open("ours")).hasMessageContaining("index.html is not Crossmul's");
  }

  @Test
  void twoRunsShareAHistoryButNotAFolder() {
    Optional<Path> history = Optional.of(root.resolve("history"));
    try (Output first = open("a");
        Output second = open("b")) {
      assertThatThrownBy(() -> open("a")).hasMessageContaining("another run is writing to");
      first.publish(RESULTS, history);
      second.publish(run("second"), history);
    }

    assertThat(history.get().toFile().list()).hasSize(2);
  }

  @Test
  void theLockFileOfAKilledRunStopsNoOtherAndOtherFilesStay() throws IOException {
    Files.createFile(root.resolve(".crossmul.lock"));
    Files.writeString(root.resolve("notes.md"), "mine");

    try (Output output = open("")) {
      output.save(RESULTS);
    }

    assertThat(root.toFile().list()).containsExactlyInAnyOrder("notes.md", "results.json");
  }

  @Test
  void aRunOutlivesItsFolderAndReachesTheHistory() throws IOException {
    Path history = root.resolve("history");
    try (Output output = open("out")) {
      output.save(RESULTS);
      makeUnwritable("out");
      output.save(RESULTS);
      output.save(RESULTS);

      assertThatThrownBy(() -> output.publish(RESULTS, Optional.of(history)))
          .isInstanceOf(UsageException.class);
    }
    assertThat(err.toString()).containsOnlyOnce("the run goes on");
    assertThat(history.toFile().list()).hasSize(1);
  }

  @Test
  void aRunDoesNotStartIfItCannotSave() throws IOException {
    try (Output output = open("out")) {
      makeUnwritable("out");

      assertThatThrownBy(() -> output.save(RESULTS)).hasMessageContaining("cannot write to");
    }
  }

  @Test
  void theReportIsWrittenThoughTheHistoryIsNot() throws IOException {
    Optional<Path> history = Optional.of(Files.createFile(root.resolve("history")));
    try (Output output = open("out")) {
      assertThatThrownBy(() -> output.publish(RESULTS, history)).hasMessageContaining("history");
    }

    assertThat(root.resolve("out/index.html")).exists();
  }

  /** Permissions would not stop a test that runs as root. */
  private void makeUnwritable(String folder) throws IOException {
    TempFolder.delete(root.resolve(folder).toFile());
    Files.createFile(root.resolve(folder));
  }
}
