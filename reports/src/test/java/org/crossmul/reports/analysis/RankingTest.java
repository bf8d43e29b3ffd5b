package org.crossmul.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crossmul.reports.Reports;
import org.crossmul.reports.RunBuilder;
import org.crossmul.reports.SampleRuns;
import org.crossmul.reports.document.Terminal;
import org.crossmul.reports.export.CsvExport;
import org.crossmul.reports.report.RunReport;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
  private static final Shape SIZE = Shape.square(8);
  private static final int RUNS = 1000;

  @Test
  void enginesThatCannotBeToldApartShareARank() throws IOException {
    Results results =
        new RunBuilder()
            .forks("a", 8, 1, 1.03, 0.98)
            .forks("b", 8, 1.02, 0.99, 1)
            .forks("slow", 8, 2, 2.02, 2)
            .build();
    Ranking ranking = ranking(results);

    assertThat(Stream.of("a", "b", "slow").map(ranking::rank)).containsExactly(1, 1, 3);
    assertThat(
            CsvExport.of(new Analysis(results)).lines().skip(1).map(row -> row.split(",", -1)[18]))
        .containsExactly("1", "1", "3");
    assertThat(
            List.of(
                Reports.text(results, Terminal.PLAIN),
                Reports.markdown(results).replace("\\", ""),
                new RunReport(new Analysis(results)).page(Map.of()).toHtml()))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("A tie at n = 8", "cannot be told apart", "s =1", "s #3", "tie at 8")
                    .doesNotContain("Fastest at n", "*1.00"));
  }

  @Test
  void aDriftThatAllForksOfAGroupMeetCancels() {
    Ratio speed =
        ranking(new RunBuilder().forks("a", 8, 1, 2, 3).forks("b", 8, 1.1, 2.2, 3.3).build())
            .speed("a", "b");

    assertThat(speed.value()).isCloseTo(1.1, within(1e-12));
    assertThat(speed.low()).isGreaterThan(1.07);
  }

  @Test
  void theIntervalIsStudentsOverTheForks() {
    Ratio speed =
        ranking(
                new RunBuilder()
                    .forks("a", 8, 1, 1, 1)
                    .forks("b", 8, Math.exp(0.1), Math.exp(0.2), Math.exp(0.3))
                    .build())
            .speed("a", "b");

    assertThat(Math.log(speed.high())).isCloseTo(0.2 + 4.3027 * 0.1 / Math.sqrt(3), within(1e-4));
    assertThat(speed.low()).isLessThan(1);
  }

  @Test
  void oneForkShowsOnlyALeadBeyondWhatForksAreKnownToDifferBy() {
    Ranking ranking =
        ranking(new RunBuilder().forks("a", 8, 1).forks("b", 8, 1.9).forks("c", 8, 4).build());

    assertThat(Stream.of("a", "b", "c").map(ranking::rank)).containsExactly(1, 1, 3);
  }

  @Test
  void forksThatAgreeExactlyShowNoTinyLead() {
    assertThat(
            ranking(new RunBuilder().forks("a", 8, 1, 1).forks("b", 8, 1.01, 1.01).build())
                .leaders())
        .hasSize(2);
  }

  @Test
  void forksThatAgreeByLuckAmidNoisyTurnsShowNoLead() {
    var run = new RunBuilder();
    Map.of("a", List.of(1.0, 1.0), "b", List.of(0.85, 1.3))
        .forEach(
            (engine, samples) -> {
              List<Timing.Fork> forks =
                  Stream.of("g", "h", "i")
                      .map(group -> new Timing.Fork(samples, null, null, group, null, null, null))
                      .toList();
              run.add(
                  new Timing(
                      engine,
                      "local",
                      SampleRuns.product(8),
                      Timing.Status.OK,
                      null,
                      Map.of(),
                      forks,
                      Timing.TURNS,
                      null));
            });

    assertThat(ranking(run.build()).leaders()).hasSize(2);
  }

  @Test
  void onlyCloseAndImpreciseEnginesAreUnclear() {
    assertThat(
            ranking(
                    new RunBuilder()
                        .forks("a", 8, 1, 1.2, 1)
                        .forks("b", 8, 1.1, 1, 1.2)
                        .forks("far", 8, 9, 7, 8)
                        .build())
                .unclear())
        .containsExactly("a", "b");
    assertThat(
            ranking(new RunBuilder().forks("a", 8, 1, 1, 1).forks("b", 8, 1, 1.01, 1).build())
                .unclear())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2, 0.03", "3, 0.03", "3, 0.2", "8, 0.1"})
  void fourEqualEnginesShareARankNineteenTimesInTwenty(int forks, double noise) {
    assertThat(share(forks, noise, 1, ranking -> ranking.leaders().size() == 4))
        .isGreaterThanOrEqualTo(0.95);
  }

  @Test
  void aFifthMoreWorkRanksLowerNineteenTimesInTwenty() {
    assertThat(share(3, 0.03, 1.2, ranking -> ranking.rank("d") > 1)).isGreaterThanOrEqualTo(0.95);
  }

  /** The share of seeded runs of four engines that pass, with the last slower by a factor. */
  private static double share(int forks, double noise, double slower, Predicate<Ranking> passes) {
    Random random = new Random(3);
    int passed = 0;
    for (int i = 0; i < RUNS; i++) {
      var run = new RunBuilder();
      for (String engine : List.of("a", "b", "c", "d")) {
        double time = engine.equals("d") ? slower : 1;
        run.forks(
            engine,
            8,
            DoubleStream.generate(() -> time * Math.exp(noise * random.nextGaussian()))
                .limit(forks)
                .toArray());
      }
      passed += passes.test(ranking(run.build())) ? 1 : 0;
    }
    return (double) passed / RUNS;
  }

  private static Ranking ranking(Results results) {
    return new Analysis(results).timingTables(Results.MULTIPLY).get(0).ranking(SIZE);
  }
}
