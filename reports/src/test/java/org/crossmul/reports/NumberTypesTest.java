package org.crossmul.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crossmul.reports.results.Engine.Type.FLOAT32;
import static org.crossmul.reports.results.Engine.Type.FLOAT64;
import static org.crossmul.reports.results.Results.MULTIPLY;
import static org.crossmul.reports.results.Results.MULTIPLY_FLOAT32;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.chart.Series;
import org.crossmul.reports.document.Page;
import org.crossmul.reports.document.Terminal;
import org.crossmul.reports.export.BenchmarkExports;
import org.crossmul.reports.export.CsvExport;
import org.crossmul.reports.export.JunitExport;
import org.crossmul.reports.report.RunReport;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.results.Workload;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every output keeps float32 and float64 apart, also where their engines share a name. */
class NumberTypesTest {
  private static final Workload FLOATS = SampleRuns.workload(MULTIPLY_FLOAT32, 1000);

  @TempDir Path folder;

  /** At n = 1000, a call of 20 ms is 100 GFLOPS. */
  private static RunBuilder float64() {
    return new RunBuilder()
        .baseline("b")
        .passes("a", "b")
        .forks("a", 1000, 0.02, 0.02)
        .forks("b", 1000, 0.04, 0.04);
  }

  private static RunBuilder withFloat32(RunBuilder run, double secondsOfB) {
    return run.verdict("a", MULTIPLY_FLOAT32, Verdict.Status.PASSED, SampleRuns.PASSED)
        .verdict("b", MULTIPLY_FLOAT32, Verdict.Status.PASSED, SampleRuns.PASSED)
        .forks("a", FLOATS, 0, 1, 0.03, 0.03)
        .forks("b", FLOATS, 0, 1, secondsOfB, secondsOfB);
  }

  private static RunBuilder both() {
    return withFloat32(float64(), 0.01);
  }

  @Test
  void eachTypeHasItsOwnWinnerAndNamesItself() {
    assertThat(text(both()))
        .containsSubsequence(
            "multiply (float64), 1 thread: time",
            "multiply (float32), 1 thread: time",
            "All 4 engines passed",
            "(float64): a, 100 GFLOPS, 2.00×",
            "(float32): b, 200 GFLOPS, 3.00×");
    assertThat(html(both()).select("h2").eachText()).contains("Speed (float64)", "Speed (float32)");
  }

  @Test
  void aRunOfOneTypeNamesOnlyFloat32() {
    RunBuilder floats = withFloat32(new RunBuilder(), 0.01);

    assertThat(text(floats))
        .contains("multiply (float32)", "Both engines passed")
        .doesNotContain("float64");
    assertThat(html(floats).text()).contains("Peak (float32) 214 GFLOPS");
    assertThat(text(float64()) + html(float64()).text()).doesNotContain("float32", "float64");
  }

  @Test
  void aFailureInOneTypeLeavesTheOtherRanked() {
    for (String failing : List.of(MULTIPLY, MULTIPLY_FLOAT32)) {
      RunBuilder run =
          both().lacks("a", SampleRuns.workload(failing, 8), Timing.Status.FAILED, "threw");
      var analysis = new Analysis(run.build());
      String other = failing.equals(MULTIPLY) ? MULTIPLY_FLOAT32 : MULTIPLY;

      assertThat(analysis.rankableEngines(failing)).containsExactly("b");
      assertThat(analysis.rankableEngines(other)).containsExactly("a", "b");
      assertThat(text(run)).contains("1 of 4 engines failed: a (" + Results.typeOf(failing) + ")");
      assertThat(Reports.failedEngines(run.build())).containsExactly("a");
    }
  }

  @Test
  void aBaselineOfOneTypeIsNoBaselineOfTheOther() {
    var analysis = new Analysis(float64().forks("a", FLOATS, 0, 1, 0.01, 0.01).build());

    assertThat(analysis.timingTables(MULTIPLY).get(0).speedup("a", FLOATS.shape()).exists())
        .isTrue();
    assertThat(analysis.timingTables(MULTIPLY_FLOAT32).get(0).speedup("a", FLOATS.shape()).exists())
        .isFalse();
  }

  @Test
  void thePeakIsThatOfTheType() {
    assertThat(text(both())).doesNotContain("is beyond");
    assertThat(text(withFloat32(float64(), 0.005)))
        .containsOnlyOnce("is beyond")
        .contains("b (float32): 400 GFLOPS at n = 1000 is beyond the 214");
    assertThat(chart(both(), "multiply-gflops-1000").guides().get(0).value()).isEqualTo(107);
    assertThat(chart(both(), "multiply-float32-gflops-1000").guides().get(0).value())
        .isEqualTo(214);
  }

  @Test
  void allocationIsMeasuredAgainstTheSizeOfTheType() {
    RunBuilder run =
        new RunBuilder()
            .forks("a", SampleRuns.product(1000), 1.5e8, 1, 1)
            .forks("a", FLOATS, 1.5e8, 1, 1);

    assertThat(text(run)).containsOnlyOnce("allocates in").contains("a (float32) allocates in");
  }

  @Test
  void theErrorModelAndTheDigitsAreThoseOfTheType() {
    Shape shape = Shape.square(8);
    RunBuilder run =
        both()
            .add(
                SampleRuns.engine(
                    "a", FLOAT32, Engine.Bound.NORMWISE, Map.of(Engine.WARNING, "old")))
            .add(
                Accuracy.ofProduct("a", FLOAT32, Accuracy.Input.BADLY_SCALED, shape, 1, 1e-7, 1e-6))
            .add(Accuracy.ofProduct("a", FLOAT32, Accuracy.Input.RESCALED, shape, 0, 0, 1e-6));
    Document page = html(run);

    assertThat(page.select("tr:contains(normwise):contains(%)").text()).endsWith(" 10%");
    assertThat(page.select("table:contains(Digits recovered) tbody tr").text()).endsWith(" 7.2");
    assertThat(page.text()).containsOnlyOnce("): old").contains("a (float32): old");
  }

  @Test
  void float64BenchmarksAreTheSameBesideFloat32() {
    var alone = new BenchmarkExports(new Analysis(float64().build()));
    var beside = new BenchmarkExports(new Analysis(both().build()));

    assertThat(beside.jmh()).hasSize(4).containsAll(alone.jmh());
    assertThat(beside.jmh().findValuesAsText("benchmark"))
        .contains("org.crossmul.Benchmark.multiply_float32");
    assertThat(beside.githubActionBenchmark().findValuesAsText("name"))
        .containsExactly(
            "multiply a 1000, 1 thread",
            "multiply b 1000, 1 thread",
            "multiply-float32 a 1000, 1 thread",
            "multiply-float32 b 1000, 1 thread");
    assertThat(chartNames(both())).doesNotHaveDuplicates().containsAll(chartNames(float64()));
  }

  @Test
  void theCsvHasOneOperationAndRanksWithinEachType() throws IOException {
    String csv = CsvExport.of(new Analysis(both().build()));

    assertThat(
            CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(csv)).stream()
                .map(
                    row ->
                        Stream.of("operation", "type", "engine", "rank")
                            .map(row::get)
                            .toList()
                            .toString()))
        .containsExactly(
            "[multiply, float64, a, 1]",
            "[multiply, float64, b, 2]",
            "[multiply, float32, a, 2]",
            "[multiply, float32, b, 1]");
  }

  @Test
  void junitHasASuiteForEachType() throws IOException {
    Document xml = Jsoup.parse(JunitExport.of(new Analysis(both().build())), Parser.xmlParser());

    assertThat(xml.select("testsuite").eachAttr("name"))
        .containsExactly("a", "b", "a (float32)", "b (float32)");
    assertThat(xml.select("testsuite[name=a] testcase").eachAttr("classname"))
        .containsOnly("a.multiply");
    assertThat(xml.select("testsuite").get(2).children().eachAttr("classname"))
        .containsOnly("a.multiply-float32");
  }

  @Test
  void aMergeKeepsAnEngineOfEachTypeUnderOneName() throws IOException {
    Results floats = withFloat32(new RunBuilder().commit(2), 0.01).build();

    Results merged = Reports.merge(List.of(float64().commit(1).build(), floats));

    assertThat(merged.engines())
        .map(engine -> EngineKey.of(engine).label())
        .containsExactly("a", "b", "a (float32)", "b (float32)");
    assertThat(merged.engine("a").orElseThrow().type()).isEqualTo(FLOAT64);
    assertThat(floats.engine("a").orElseThrow().type()).isEqualTo(FLOAT32);
  }

  @Test
  void theDashboardTracksEachTypeApart() throws IOException {
    Path history = folder.resolve("history");
    for (int i = 0; i < 8; i++) {
      RunBuilder run = float64().commit(i).forks("b", FLOATS, 0, 1, i < 4 ? 0.01 : 0.016);
      Verdict.Status status = i < 7 ? Verdict.Status.PASSED : Verdict.Status.FAILED;
      Reports.addToHistory(run.verdict("a", MULTIPLY_FLOAT32, status).build(), history);
    }

    Reports.writeDashboard(history, folder);

    Document front = Jsoup.parse(folder.resolve("index.html"));
    assertThat(front.select("#changes tbody tr").eachText())
        .satisfiesExactly(
            row -> assertThat(row).startsWith("a (float32) ").endsWith("started to fail"),
            row ->
                assertThat(row).startsWith("b (float32) ").contains("+60.0% multiply (float32)"));
    assertThat(front.select("a:not([href^=#])").eachAttr("href"))
        .contains("engine-b.html", "engine-b.float32.html")
        .allMatch(link -> Files.isRegularFile(folder.resolve(link)));
    assertThat(folder.resolve("badges/verdict/a.svg")).content().contains("a: passed");
    assertThat(folder.resolve("badges/verdict/a.float32.svg")).content().contains("FAILED");
    assertThat(folder.resolve("badges/speed/b.svg")).content().contains("b: 50.0 GFLOPS");
    assertThat(folder.resolve("badges/speed/b.float32.svg")).content().contains("125 GFLOPS");
  }

  @Test
  void theShapesOfInferenceAreLinesAgainstTheRows() {
    RunBuilder run = SampleRuns.inference(new RunBuilder(), Map.of("a", 180.0, "b", 30.0));

    Chart chart = chart(run, "multiply-float32-gflops-mx4096x11008");

    assertThat(chart.title()).endsWith("m×4096×11008: multiply (float32), 1 thread, b-transposed");
    assertThat(chart(run, "multiply-float32-speed-against-error").svg())
        .contains("font-size=\"13\" font-weight=\"bold\">Speed against")
        .contains("(float32)</text>");
    assertThat(chart.series())
        .hasSize(2)
        .allSatisfy(
            line ->
                assertThat(line.points()).map(Series.Point::x).containsExactly(1.0, 8.0, 512.0));
    assertThat(new BenchmarkExports(new Analysis(run.build())).jmh().findValuesAsText("layout"))
        .containsOnly("b-transposed");
  }

  private static String text(RunBuilder run) {
    return Reports.text(run.build(), Terminal.PLAIN).replaceAll("\\s+", " ");
  }

  private static Page page(RunBuilder run) {
    return new RunReport(new Analysis(run.build())).page(Map.of());
  }

  private static Document html(RunBuilder run) {
    return Jsoup.parse(page(run).toHtml());
  }

  private static List<String> chartNames(RunBuilder run) {
    return page(run).charts().stream().map(Chart::name).toList();
  }

  private static Chart chart(RunBuilder run, String name) {
    return page(run).charts().stream().filter(c -> c.name().equals(name)).findFirst().orElseThrow();
  }
}
