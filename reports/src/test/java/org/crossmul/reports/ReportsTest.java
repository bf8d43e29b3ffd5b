package org.crossmul.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.document.Terminal;
import org.crossmul.reports.report.RunReport;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsFile;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
  private static final Results TROUBLED = SampleRuns.troubled().build();

  @TempDir Path folder;

  @Test
  void writesEveryFileAndLeavesOthersAlone() throws IOException {
    Files.writeString(folder.resolve("mine.txt"), "mine");

    List<String> notes =
        Reports.write(
            new RunBuilder()
                .passes("a")
                .forks("a", 8, 1, 1)
                .forks("a", 16, 8, 8)
                .forks("a", 32, 64, 64)
                .build(),
            folder);

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "mine.txt",
            "index.html",
            "charts",
            "results.json",
            "results.csv",
            "junit.xml",
            "summary.md",
            "jmh.json",
            "github-action-benchmark.json",
            "bencher.json");
    assertThat(folder.resolve("charts/multiply-time.svg"))
        .content(StandardCharsets.UTF_8)
        .contains(">a ∝ n^(3.00 ± 0.0")
        .hasSizeLessThan(10_000);
    assertThat(Files.exists(folder.resolve("charts/multiply-time.png"))).isEqualTo(notes.isEmpty());
  }

  @Test
  void withoutFontsOnlyThePngFilesAreMissing() throws Exception {
    ResultsFile.write(new RunBuilder().times("a", 8, 1).build(), folder.resolve("results.json"));
    Path noFonts = Files.writeString(folder.resolve("fontconfig.properties"), "version=1\n");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dsun.awt.fontconfig=" + noFonts,
                "-Duser.language=de",
                "-cp",
                System.getProperty("java.class.path"),
                Rebuild.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .hasLineCount(1)
        .contains("install fontconfig");
    assertThat(folder.resolve("charts").toFile().list())
        .isNotEmpty()
        .allMatch(name -> name.endsWith(".svg"));
    assertThat(folder.resolve("summary.md")).content(StandardCharsets.UTF_8).contains("1.00 s");
  }

  @Test
  void theTerminalExplainsAFailure() {
    assertThat(Reports.text(TROUBLED, Terminal.PLAIN))
        .containsSubsequence(
            "bad failed in multiply",
            "6: the error stays",
            "Expected  152",
            "Actual    -88",
            "XXX...",
            "--replay 'm=4,k=2,n=6'")
        .contains("The engine hung", "2 of 14 engines failed: bad and stuck", "Left out: cases of")
        .contains("OPENBLAS_CORETYPE", "old.jar could not be loaded", "loses 9 digits")
        .doesNotContain("\u001b");
    assertThat(page(TROUBLED).text())
        .contains("naive at 1024, skipped: one call", "sparse at 64, pending", "huge (too slow");
  }

  @Test
  void theTerminalKeepsToItsWidthItsCharsetAndItsColours() {
    String text = Reports.text(TROUBLED, new Terminal(true, false, 80));

    assertThat(text).contains("\u001b[31mFAILED");
    assertThat(text.replaceAll("\u001b\\[[\\d;]+m", "").lines())
        .allMatch(line -> line.matches("[ -~]{0,80}"));
  }

  @Test
  void thePageHasEverySectionAndNeverDrawsAFailedEngine() {
    Document page = page(TROUBLED);

    assertThat(page.select("h2").eachText())
        .containsExactly(
            "Verdicts",
            "Failures",
            "Speed",
            "Accuracy",
            "Exponents",
            "inverse",
            "Engines",
            "Machine");
    assertThat(page.select(".chart svg title").eachText())
        .isNotEmpty()
        .noneMatch(tip -> tip.startsWith("bad"));
    assertThat(page.select(".heat .wrong")).isNotEmpty();
    assertThat(page.text())
        .contains(
            "peak of 1 core: 107",
            "Speed against error",
            "Cost in products",
            "Digits recovered",
            "Declared bound",
            "strassen 2.807 2.807");
  }

  @Test
  void timingsAloneAreNeverCalledVerified() {
    Results bench = new RunBuilder().times("a", 8, 1).times("b", 8, 2).build();

    assertThat(page(bench).text() + Reports.markdown(bench))
        .contains("2 engines, not verified")
        .doesNotContain("passed");
  }

  @Test
  void whatEnginesShareIsSaidOnce() {
    var leftOut = new Check("huge", "", "", Check.Status.LEFT_OUT, 0, "slow", null);
    var run = new RunBuilder();
    for (String engine : List.of("a", "b")) {
      run.verdict(engine, "multiply", Verdict.Status.PASSED, leftOut).times(engine, 8, 1);
      run.lacks(engine, SampleRuns.product(16), Timing.Status.SKIPPED, "slow");
    }

    assertThat(page(run.build()).text())
        .contains("a and b, multiply: huge (slow)", "a and b at 16, skipped: slow");
    assertThat(
            Reports.text(run.build(), Terminal.PLAIN).lines().filter(line -> line.contains("slow")))
        .containsExactly(
            "Left out: cases of 2 checks and 2 timings (slow). The report's page has the detail.");
  }

  @Test
  void verdictsAloneShowNoSpeed() {
    assertThat(page(new RunBuilder().passes("a").build()).text())
        .contains("a passed")
        .doesNotContain("Speed", "Fastest");
  }

  @Test
  void oneSizeIsDrawnAsBars() {
    Document page = page(new RunBuilder().times("a", 1000, 2).times("b", 1000, 1).build());

    assertThat(page.select(".chart").get(1).select("text.label").eachText())
        .containsExactly("b", "2.00", "a", "1.00");
  }

  @Test
  void theStepSummaryIsAppendedAndKeptWithinGithubsLimit() throws IOException {
    Path file = Files.writeString(folder.resolve("step.md"), "earlier\n");
    Map<String, String> environment = Map.of("GITHUB_STEP_SUMMARY", file.toString());

    Reports.appendStepSummary("## Short\n", environment);
    Reports.appendStepSummary("## Long\n" + "x".repeat(1 << 20), environment);

    assertThat(file)
        .content()
        .startsWith("earlier\n\n## Short\n\n## Long\n")
        .contains("too long")
        .hasSizeLessThan(200);
    assertThat(Reports.appendStepSummary("text", Map.of("GITHUB_STEP_SUMMARY", folder.toString())))
        .hasSize(1);
    assertThat(Reports.appendStepSummary("text", Map.of())).isEmpty();
  }

  private static Document page(Results results) {
    return Jsoup.parse(new RunReport(new Analysis(results)).page(Map.of()).toHtml());
  }

  /** Rebuilds a report in a JVM of its own, and prints the notes. */
  static final class Rebuild {
    private Rebuild() {}

    public static void main(String[] args) throws IOException {
      Reports.write(ResultsFile.read(Path.of(args[0])), Path.of(args[0]))
          .forEach(System.out::println);
    }
  }
}
