package org.crossmul.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crossmul.api.Engines;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.console.Console;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.export.CsvExport;
import org.crossmul.reports.results.ResultsFile;
import org.junit.jupiter.api.Test;

/**
 * Fails when something that a release offered is gone. Lines are added to the two lists, and never
 * changed or removed.
 */
class ReleasedNamesTest {
  private static final Set<String> SIGNATURES = PublicSignatures.all();

  private static List<String> lines(String file) throws IOException {
    try (InputStream in = ReleasedNamesTest.class.getResourceAsStream(file)) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  /** Returns the words after the first, for each line of released names that starts with it. */
  private static List<List<String>> released(String kind) throws IOException {
    List<List<String>> found =
        lines("released-names.txt").stream()
            .map(line -> List.of(line.split(" ", -1)))
            .filter(words -> words.get(0).equals(kind))
            .map(words -> words.subList(1, words.size()))
            .toList();
    assertThat(found).as(kind).isNotEmpty();
    return found;
  }

  /** Returns all that a command line prints. */
  private static String run(String... args) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    Crossmul.execute(new Console(out, out, false, false, Map.of()), Arrays.asList(args));
    return text.toString();
  }

  @Test
  void everyReleasedSignatureIsThere() throws IOException {
    assertThat(lines("released-api.txt"))
        .isNotEmpty()
        .filteredOn(line -> !SIGNATURES.contains(line))
        .isEmpty();
  }

  @Test
  void noReleasedTypeHasGainedAnAbstractMethod() throws IOException {
    List<String> released = lines("released-api.txt");

    assertThat(SIGNATURES)
        .filteredOn(line -> line.contains(PublicSignatures.REQUIRES))
        .filteredOn(line -> released.contains(line.split(" ", 2)[0] + PublicSignatures.EXTENSIBLE))
        .isNotEmpty()
        .isSubsetOf(released);
  }

  @Test
  void everyCommandTakesItsReleasedFlags() throws IOException {
    for (List<String> words : released("command")) {
      List<String> listed =
          run(words.get(0), "--help")
              .lines()
              .filter(line -> line.matches(" {2,6}-.*"))
              .flatMap(line -> Arrays.stream(line.strip().split("  ", 2)[0].split("[=, ]+", -1)))
              .toList();
      assertThat(listed).as(words.get(0)).containsAll(words.subList(1, words.size()));
    }
  }

  @Test
  void computeTakesItsReleasedOperationsWithTheirOptions() throws IOException {
    for (List<String> words : released("compute")) {
      assertThat(run("compute", words.get(0))).startsWith("error: " + words.get(0) + " takes ");
      for (String option : words.subList(1, words.size())) {
        String files =
            run("compute", words.get(0)).contains("two files") ? " none.csv none.csv" : " none.csv";
        assertThat(run(("compute " + words.get(0) + " " + option + files).split(" ", -1)))
            .contains("none.csv: no such file");
      }
    }
  }

  @Test
  void theReleasedOperationsAndEnginesAreThere() throws IOException {
    assertThat(Catalog.variantNames()).containsAll(released("ops").get(0));
    assertThat(Engines.catalog().ids()).containsAll(released("engines").get(0));
  }

  @Test
  void theReleasedColumnsComeFirstAndInTheirOrder() throws IOException {
    Path sample =
        Path.of(
            System.getProperty("crossmul.root"),
            "reports/src/test/resources/org/crossmul/reports/results/version-1.json");
    String header =
        CsvExport.of(new Analysis(ResultsFile.read(sample))).lines().findFirst().orElseThrow();

    assertThat(header + ",").startsWith(String.join(",", released("columns").get(0)) + ",");
  }
}
