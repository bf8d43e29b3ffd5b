package org.crossmul.reports.report;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Crossover;
import org.crossmul.reports.analysis.Groups;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Ranking;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.document.Table;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** Shows one timing table. A cell without a time says why it has none. */
final class TimeTables {
  private final Analysis analysis;
  private final TimingTable table;
  private final List<String> engines;

  TimeTables(Analysis analysis, TimingTable table) {
    this.analysis = analysis;
    this.table = table;
    this.engines =
        analysis.engines(table.operation()).stream()
            .filter(table.engines()::contains)
            .sorted(comparing(this::failed))
            .toList();
  }

  /** Returns the times and their ranks, by engine and size. */
  Table times() {
    Table.Builder<String> builder =
        Table.of(title() + ": time of one call", engines).engines(name -> name);
    for (Shape shape : table.shapes()) {
      builder.figures(Labels.shape(shape), engine -> time(engine, shape));
    }
    return builder.build(
        table.rankableEngines().size() > 1
            ? "After each time is its rank: #2 is second, and =1 is a tie for first among engines that cannot be told apart."
            : "");
  }

  /** Returns the times, and the reasons for the gaps. */
  List<Block> summary() {
    List<String> gaps = Groups.sentences(engines, engine -> engine, this::gaps);
    return gaps.isEmpty() ? List.of(times()) : List.of(times(), new Block.Items(gaps));
  }

  /** Returns the crossovers, and every measurement of every timing. */
  List<Block> details() {
    List<Block> blocks =
        new ArrayList<>(
            Table.of("Where one engine overtakes another", Crossover.in(table))
                .engines(Crossover::engine)
                .text("Overtakes", Crossover::overtaken)
                .figures("At about n", Crossover::estimate, n -> Units.figure(n, 2))
                .figures("Still slower at", Crossover::behindAt, n -> Units.decimals(n, 0))
                .figures("Faster at", Crossover::aheadAt, n -> Units.decimals(n, 0))
                .unlessEmpty(
                    "The last change of lead in each pair. A lead counts only where the interval of the ratio lies beyond 1."));
    List<Timing> finished = engines.stream().flatMap(table::measured).toList();
    if (!finished.isEmpty()) {
      String summary = "Every timing, with its spread, copies, allocation and cores";
      blocks.add(new Block.Fold(summary, List.of(everyFigure(finished))));
    }
    return blocks;
  }

  private Table everyFigure(List<Timing> finished) {
    return Table.of(title(), finished)
        .engines(Timing::engine, t -> Cell.of(t.engine() + (failed(t.engine()) ? " (failed)" : "")))
        .figures("Size", t -> sizeCell(t.workload().shape()))
        .figures(
            "Time",
            t ->
                Cell.of(Units.seconds(t.seconds()))
                    .withOrder(table.seconds(t.engine(), t.workload().shape())))
        .figures("Spread", Timing::spread, share -> "±" + Units.percent(share))
        .figures("GFLOPS", t -> table.gflops(t.engine(), t.workload().shape()), Units::figure)
        .figures(
            "vs " + analysis.results().run().baseline(),
            t -> table.speedup(t.engine(), t.workload().shape()).cell())
        .figures(
            "Products",
            t -> analysis.costInProducts(table, t.engine(), t.workload().shape()).cell())
        .figures("Copy in", t -> t.prepareSeconds().orElse(Double.NaN), Units::seconds)
        .figures("Copy out", t -> t.resultSeconds().orElse(Double.NaN), Units::seconds)
        .figures("Allocated", t -> t.bytesPerCall().orElse(Double.NaN), Units::bytes)
        .figures("Cores", t -> t.coresUsed().orElse(Double.NaN), cores -> Units.decimals(cores, 1))
        .figures("Forks", t -> t.forks().size(), forks -> Units.decimals(forks, 0))
        .text("Details", t -> Labels.details(t.details()))
        .build(
            "The spread is half of the distance between the quartiles of all samples. Brackets hold 95% intervals. Copy in and out are the times of prepare and result(), which are outside the time. Allocation is per call.");
  }

  private String title() {
    return analysis.label(table.operation()) + ", " + table.conditions();
  }

  static Cell sizeCell(Shape shape) {
    return Cell.of(Labels.shape(shape)).withOrder(shape.volume());
  }

  private Cell time(String engine, Shape shape) {
    if (table.has(engine, shape)) {
      double gflops = table.gflops(engine, shape);
      String rate = Double.isNaN(gflops) ? "" : ", " + Units.figure(gflops) + " GFLOPS";
      return withRank(engine, shape)
          .withHint("±" + Units.percent(table.spread(engine, shape)) + rate);
    }
    return table.timing(engine, shape).map(TimeTables::withoutRank).orElse(Cell.EMPTY);
  }

  private Cell withRank(String engine, Shape shape) {
    Cell time = Cell.figure(table.seconds(engine, shape), Units::seconds);
    Ranking ranking = table.ranking(shape);
    if (ranking.leaders().isEmpty()) {
      return time;
    }
    int rank = ranking.rank(engine);
    boolean tied = ranking.isTied(engine);
    Tone tone = rank > 1 ? Tone.PLAIN : tied ? Tone.GOOD : Tone.BEST;
    return Cell.of(time.text() + (tied ? " =" : " #") + rank)
        .withOrder(time.order())
        .withTone(tone);
  }

  private static Cell withoutRank(Timing timing) {
    if (timing.ok()) {
      return Cell.of("(" + Units.seconds(timing.seconds()) + ")").withTone(Tone.MUTED);
    }
    Tone tone =
        switch (timing.status()) {
          case FAILED -> Tone.BAD;
          case TIMED_OUT -> Tone.WARNING;
          case OK, SKIPPED, PENDING -> Tone.MUTED;
        };
    return Cell.of(timing.declined() ? "declined" : Text.words(timing.status()))
        .withTone(tone)
        .withHint(Labels.outcome(timing));
  }

  /** For each reason that an engine has no ranked time, the words that follow its name. */
  private Stream<String> gaps(String engine) {
    Stream<Timing> unranked =
        table.shapes().stream()
            .filter(shape -> !table.has(engine, shape))
            .flatMap(shape -> table.timing(engine, shape).stream());
    return Groups.by(unranked, t -> t.ok() ? "not ranked: the engine failed" : Labels.outcome(t))
        .entrySet()
        .stream()
        .map(gap -> where(gap.getValue()) + ", " + gap.getKey());
  }

  private String where(List<Timing> timings) {
    List<String> sizes = timings.stream().map(t -> Labels.shape(t.workload().shape())).toList();
    return sizes.size() == table.shapes().size() ? "" : " at " + Text.list(sizes);
  }

  private boolean failed(String engine) {
    return analysis.trust(engine, table.operation()) == Trust.FAILED;
  }
}
