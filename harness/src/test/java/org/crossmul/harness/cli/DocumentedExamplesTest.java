package org.crossmul.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentedExamplesTest {
  /** A command, and the lines up to the next command or the end of the block. */
  private static final Pattern EXAMPLE =
      Pattern.compile("^\\$ \\./crossmul compute (.*)\\n([^$`]*)", Pattern.MULTILINE);

  @ParameterizedTest
  @ValueSource(strings = {"docs/compute.md", "docs/file-formats.md"})
  void everyCommandPrintsWhatThePageShows(String page) throws IOException {
    List<MatchResult> examples =
        EXAMPLE.matcher(Files.readString(ComputeRun.ROOT.resolve(page))).results().toList();

    assertThat(examples).isNotEmpty();
    for (MatchResult example : examples) {
      ComputeRun outcome = ComputeRun.of("", example.group(1).replace("docs/examples/", "@"));
      assertThat(outcome.out()).as(example.group(1) + outcome.err()).isEqualTo(example.group(2));
    }
  }
}
