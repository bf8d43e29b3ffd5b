package org.crossmul.reports.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.crossmul.reports.Reports;
import org.crossmul.reports.RunBuilder;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsException;
import org.crossmul.reports.results.ResultsFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DashboardTest {
  @TempDir Path history;
  @TempDir Path site;

  @Test
  void showsWhichCommitBrokeOrSlowedAnEngine() throws IOException {
    for (int i = 0; i < 8; i++) {
      RunBuilder run = new RunBuilder().commit(i).passes("a").times("a", 8, i < 4 ? 1 : 1.5);
      Reports.addToHistory((i == 2 ? run.fails("b") : run.passes("b")).build(), history);
    }

    Document front = build();

    assertThat(front.select("#verdicts tbody tr").eachText())
        .containsExactly("a ✓ ✓ ✓ ✓ ✓ ✓ ✓ ✓", "b ✓ ✓ ✓ ✓ ✓ ✗ ✓ ✓");
    assertThat(front.select("#changes tbody tr").eachText())
        .containsExactly(
            "a " + label(4) + " slower, time +50.0% multiply, 1 thread, at 8",
            "b " + label(3) + " passes again",
            "b " + label(2) + " started to fail");
    assertThat(Jsoup.parse(site.resolve("engine-a.html")).select("text.guide").text())
        .isEqualTo(label(4) + " +50.0%");
    assertThat(site.resolve("badges/status.svg")).content().contains("crossmul: passed");
    for (Element link : front.select("a:not([href^=#])")) {
      assertThat(site.resolve(link.attr("href"))).isRegularFile();
    }
  }

  @Test
  void aSlowerOrAnotherMachineIsNoStep() throws IOException {
    for (int i = 0; i < 12; i++) {
      double slowdown = 1 + (i < 4 ? 0 : 0.5) + (i < 8 ? 0 : 2);
      Reports.addToHistory(
          new RunBuilder()
              .commit(i)
              .machine(i < 8 ? "One" : "Two", i < 4 ? 1 : 1.5)
              .times("a", 8, slowdown)
              .build(),
          history);
    }

    assertThat(build().select("#changes tr")).isEmpty();
    assertThat(Jsoup.parse(site.resolve("engine-a.html")).select(".chart .series")).hasSize(2);
  }

  @Test
  void aStepIsFoundInTheRatioToAPeerHoweverTheTimesJump() throws IOException {
    Random noise = new Random(5);
    for (int i = 0; i < 16; i++) {
      double slowdown = 1 + noise.nextDouble() * 0.7;
      Reports.addToHistory(
          new RunBuilder()
              .commit(i)
              .baseline("peer")
              .forks("peer", 8, slowdown)
              .forks("a", 8, slowdown * (i < 8 ? 1 : 1.15))
              .forks("b", 8, 2 * slowdown)
              .build(),
          history);
    }

    assertThat(build().select("#changes tbody tr").eachText())
        .containsExactly(
            "a " + label(8) + " slower, time +15.0% relative to peer multiply, 1 thread, at 8");
    assertThat(Jsoup.parse(site.resolve("engine-a.html")).text())
        .contains("multiply relative time", "time ÷ that of peer");
  }

  @Test
  void aStepOfThePeerIsNotBlamedOnTheOthers() throws IOException {
    for (int i = 0; i < 8; i++) {
      Reports.addToHistory(
          new RunBuilder()
              .commit(i)
              .baseline("peer")
              .forks("peer", 8, i < 4 ? 1 : 1.5)
              .forks("a", 8, 3)
              .build(),
          history);
    }

    assertThat(build().select("#changes tbody tr").eachText())
        .containsExactly(
            "peer " + label(4) + " slower, time +50.0% relative to a multiply, 1 thread, at 8");
  }

  @Test
  void aStepThatSeveralEnginesShareIsTheirs() throws IOException {
    for (int i = 0; i < 8; i++) {
      double kernel = i < 4 ? 1 : 1.2;
      Reports.addToHistory(
          new RunBuilder()
              .commit(i)
              .baseline("peer")
              .forks("a", 8, kernel)
              .forks("b", 8, 2 * kernel)
              .forks("peer", 8, 1)
              .build(),
          history);
    }

    assertThat(build().select("#changes tbody tr").eachText())
        .hasSize(2)
        .allMatch(row -> row.contains("slower, time +20.0% relative to peer"));
  }

  @Test
  void aChangeOfMethodIsNoStep() throws IOException {
    for (int i = 0; i < 12; i++) {
      RunBuilder run = new RunBuilder().commit(i).baseline("peer");
      Reports.addToHistory(
          (i < 6
                  ? run.times("a", 8, 1).times("peer", 8, 1)
                  : run.forks("a", 8, 3).forks("peer", 8, 2))
              .build(),
          history);
    }

    assertThat(build().select("#changes tr")).isEmpty();
    assertThat(Jsoup.parse(site.resolve("engine-a.html")).text())
        .contains("timed in one stretch", "timed in turns");
  }

  @Test
  void theOverviewNamesAnEngineOnceAndSwitchesItsLinesOfBothMethods() throws IOException {
    for (int i = 0; i < 4; i++) {
      RunBuilder run = new RunBuilder().commit(i).baseline("peer");
      for (String engine : List.of("a", "b", "peer")) {
        run = i < 2 ? run.times(engine, 8, 1) : run.forks(engine, 8, 2);
      }
      Reports.addToHistory(run.build(), history);
    }

    Document front = build();

    assertThat(front.select(".legend li").eachText()).containsExactly("a", "b", "peer");
    String engine = front.select("#switches label:matches(^a$) input").attr("value");
    Elements switched = front.select(".chart [data-engine=" + engine + "]");
    assertThat(switched.select("li").eachText()).containsExactly("a");
    assertThat(switched.select(".series")).hasSize(2);
    assertThat(switched.select("path[stroke-dasharray]")).hasSize(1);
  }

  @Test
  void shardsOfOneCommitAreFilesOfTheirOwnAndOneColumn() throws IOException {
    Results first = new RunBuilder().commit(1).shard("plan", 1, 2).id("same").passes("a").build();
    Reports.addToHistory(first, history);
    Reports.addToHistory(first, history);
    Reports.addToHistory(
        new RunBuilder().commit(1).shard("plan", 2, 2).id("same").fails("a").build(), history);

    assertThat(history.toFile().list()).hasSize(2);
    assertThat(build().select("#verdicts tbody tr").text()).isEqualTo("a ✗");
  }

  @Test
  void aHistoryOfTheFirstReleaseOpensWholeAndUnchanged() throws IOException {
    Path stored = history.resolve("20261224-162427-924e6f3c-c027-4791-afab-627295a5b0ca.json");
    String sample =
        Files.readString(
            Path.of("src/test/resources/org/crossmul/reports/results/version-1-compare.json"));
    Files.writeString(stored, sample);
    Reports.addToHistory(new RunBuilder().commit(1).passes("vector").build(), history);

    Document front = build();

    assertThat(front.select("#verdicts tbody tr"))
        .hasSameSizeAs(
            ResultsFile.read(stored).engines().stream()
                .filter(e -> e.unavailable() == null)
                .toList());
    assertThat(front.select("#verdicts tbody tr").eachText()).contains("vector ✓ ✓");
    assertThat(Jsoup.parse(site.resolve("engine-openblas.html")).select(".chart .series"))
        .isNotEmpty();
    assertThat(stored).hasContent(sample);
  }

  @Test
  void aDamagedFileIsNamedAndSkipped() throws IOException {
    Reports.addToHistory(new RunBuilder().passes("a").build(), history);
    Files.writeString(history.resolve("torn.json"), "{\"formatVersion\": 1, \"run\": {");

    assertThat(Reports.writeDashboard(history, site))
        .singleElement()
        .asString()
        .contains("torn.json", "ends too early");
    assertThat(Jsoup.parse(site.resolve("index.html")).text())
        .contains("a passed", "torn.json")
        .doesNotContain(history.toString());
  }

  @Test
  void anEmptyOrMissingHistoryIsRefused() {
    assertThatThrownBy(this::build)
        .isInstanceOf(ResultsException.class)
        .hasMessageContaining("no readable run");
    assertThatThrownBy(() -> Reports.writeDashboard(history.resolve("none"), site))
        .hasMessageContaining("no such folder");
  }

  private Document build() throws IOException {
    assertThat(Reports.writeDashboard(history, site)).isEmpty();
    return Jsoup.parse(site.resolve("index.html"));
  }

  private static String label(int commit) {
    return RunBuilder.hash(commit).substring(0, 7);
  }
}
