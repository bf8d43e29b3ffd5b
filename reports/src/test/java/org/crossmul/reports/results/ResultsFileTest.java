package org.crossmul.reports.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.RunBuilder;
import org.crossmul.reports.SampleRuns;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.export.CsvExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsFileTest {
  /** Every member of format version 1. It must open in every release, so it is never edited. */
  private static final String VERSION_1 = resource("version-1.json");

  @TempDir Path folder;

  @Test
  void readsVersionOneAndWritesItBackUnchanged() throws IOException {
    Results results = read(VERSION_1);

    assertThat(results.run().seed()).isEqualTo(9007199254740993L);
    assertThat(results.accuracy().get(0).componentwise()).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(results.accuracy().get(0).normwise()).isNaN();
    assertThat(results.engines().get(0).details().keySet()).containsExactly("version", "kernel");
    assertThat(new ObjectMapper().readTree(written(results)))
        .isEqualTo(new ObjectMapper().readTree(VERSION_1));
  }

  @Test
  void derivesMedianSpreadAndGflopsFromAllForks() throws IOException {
    Timing timing = read(VERSION_1).timings().get(0);

    assertThat(timing.seconds()).isEqualTo(0.002);
    assertThat(timing.spread()).isCloseTo(0.25, within(1e-12));
    assertThat(timing.gflops().orElseThrow()).isCloseTo(1, within(1e-12));
    assertThat(timing.bytesPerCall()).hasValue(16);
  }

  @Test
  void aStoredRunThatNamesNoMethodGivesTheFiguresThatItGaveThen() throws IOException {
    Results stored = read(resource("version-1-compare.json"));
    List<String> then = resource("version-1-compare.csv").lines().toList();

    assertThat(CsvExport.of(new Analysis(stored)).lines())
        .hasSize(67)
        .zipSatisfy(then, (row, old) -> assertThat(row).startsWith(old + ","));
  }

  @Test
  void aStoredRunOfBothTypesOpensWhole() throws IOException {
    String json = resource("version-2-compare.json");

    Results stored = read(json);

    assertThat(schemaErrors(json)).isEmpty();
    assertThat(stored.engines())
        .map(engine -> engine.name() + " " + engine.type())
        .containsExactly("tiled float64", "tiled float32", "vector float64", "vector float32");
    assertThat(new ObjectMapper().readTree(written(stored)))
        .isEqualTo(new ObjectMapper().readTree(json));
    assertThat(CsvExport.of(new Analysis(stored)).lines())
        .zipSatisfy(
            resource("version-2-compare.csv").lines().toList(),
            (row, old) -> assertThat(row).startsWith(old));
  }

  @Test
  void aTimeInTurnsIsTheMeanOfItsForksWithoutPausesAndDrift() {
    var first = new Timing.Fork(List.of(1.0, 1.0, 1.0, 50.0), null, null, "g", null, null, null);
    var later = new Timing.Fork(List.of(12.0), null, null, "h", 3.0, null, null);
    var timing =
        new Timing(
            "a",
            "local",
            SampleRuns.product(8),
            Timing.Status.OK,
            null,
            Map.of(),
            List.of(first, later),
            Timing.TURNS,
            null);

    assertThat(timing.seconds()).isCloseTo(2, within(1e-12));
  }

  @Test
  void whatIsWrittenFitsThePublishedSchemaAndReadsBack() throws IOException {
    for (Results results :
        List.of(
            read(VERSION_1),
            SampleRuns.troubled().build(),
            SampleRuns.withText(SampleRuns.HOSTILE),
            SampleRuns.inference(new RunBuilder().passes("a"), Map.of("a", 100.0)).build(),
            new RunBuilder().add(profiled()).build(),
            new RunBuilder().build())) {
      String json = written(results);
      assertThat(schemaErrors(json)).isEmpty();
      assertThat(read(json)).isEqualTo(results);
    }
    assertThat(schemaErrors(VERSION_1.replace("\"timed-out\"", "\"ok\""))).isNotEmpty();
  }

  @Test
  void onlyWhatAnOlderReleaseWouldMisreadIsWrittenAsVersionTwo() throws IOException {
    var transposed =
        new Workload(Results.MULTIPLY, Shape.square(8), 1, Workload.Layout.B_TRANSPOSED);
    var floats = SampleRuns.workload(Results.MULTIPLY_FLOAT32, 8);

    assertThat(written(new RunBuilder().times("a", 8, 1).build()))
        .containsPattern("formatVersion\" ?: 1,");
    for (Workload workload : List.of(transposed, floats)) {
      assertThat(written(new RunBuilder().times("a", workload, 1).build()))
          .containsPattern("formatVersion\" ?: 2,");
    }
  }

  @Test
  void ignoresMembersOfALaterRelease() throws IOException {
    assertThat(read(VERSION_1.replace("\"plan\":", "\"later\": {\"x\": [1]}, \"plan\":")))
        .isEqualTo(read(VERSION_1));
  }

  @Test
  void refusesANewerFormatWhateverItHolds() {
    assertThatThrownBy(() -> read("{\"run\": 7, \"formatVersion\": 3}"))
        .hasMessageContainingAll("results.json", "formatVersion 3 is newer", "Upgrade");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "plan": "a1b2",   | ''                | run.plan is missing
          "quick"           | "hasty"           | run.effort is missing or has a value
          "strict": false   | "strict": null    | run.strict is missing
          "a note"          | null              | run.notes[0] is missing
          0.003             | -1                | in timings[0].forks[0], a fork needs samples
          2026-01-05T09:30  | yesterday         | run.started is missing or has a value
          "leafCounts":     | "leafCounts"      | not well-formed JSON
          """)
  void namesTheLineAndThePlaceOfDamage(String intact, String damaged, String cause) {
    assertThatThrownBy(() -> read(VERSION_1.replace(intact, damaged)))
        .isInstanceOf(ResultsException.class)
        .hasMessageMatching(".*results.json:\\d+: .*")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesEveryTruncationInOneLine() {
    for (int length = 0; length < VERSION_1.length() - 2; length += 37) {
      String start = VERSION_1.substring(0, length);
      assertThatThrownBy(() -> read(start))
          .isInstanceOf(ResultsException.class)
          .message()
          .hasLineCount(1)
          .doesNotContain("jackson", "org.crossmul");
    }
  }

  @Test
  void saysThatAFileIsMissingOrIsSomethingElse() {
    assertThatThrownBy(() -> ResultsFile.read(folder))
        .hasMessageContaining("results.json: no such file");
    assertThatThrownBy(() -> read("[1, 2]")).hasMessageContaining("not a result file");
  }

  @Test
  void recordsCrossToAnotherJvmWithoutJson() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(read(VERSION_1));
    }
    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isEqualTo(read(VERSION_1));
  }

  private static Timing profiled() {
    var site = new CallProfile.Site("Mine.run", 12, "boxed vector", 0.5);
    Timing timing = new RunBuilder().forks("a", 8, 1).build().timings().get(0);
    return timing
        .withFork(timing.forks().get(0).withDrift(1.5))
        .withProfile(new CallProfile(List.of(site), List.of(site), List.of("a finding")));
  }

  private Results read(String json) throws IOException {
    return ResultsFile.read(Files.writeString(folder.resolve("results.json"), json));
  }

  private String written(Results results) throws IOException {
    Path file = folder.resolve("written.json");
    ResultsFile.write(results, file);
    return Files.readString(file);
  }

  private static List<?> schemaErrors(String json) throws IOException {
    String schema =
        Files.readString(
            Path.of(System.getProperty("crossmul.root"), "docs", "results.schema.json"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(schema, InputFormat.JSON)
        .validate(json, InputFormat.JSON);
  }

  private static String resource(String name) {
    try (InputStream in = ResultsFileTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
