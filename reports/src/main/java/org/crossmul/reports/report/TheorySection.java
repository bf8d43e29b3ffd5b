package org.crossmul.reports.report;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Exponent;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.document.Table;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.LeafCount;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** The exponent that theory promises, beside the ones that counting and timing give. */
final class TheorySection {
  private final Analysis analysis;
  private final String operation;
  private final List<LeafCount> counts;

  private TheorySection(Analysis analysis, String operation) {
    this.analysis = analysis;
    this.operation = operation;
    // Only float64 engines have their leaves counted.
    this.counts = operation.equals(Results.MULTIPLY) ? analysis.results().leafCounts() : List.of();
  }

  static List<Block> of(Analysis analysis, String operation) {
    var section = new TheorySection(analysis, operation);
    List<Block> blocks = new ArrayList<>(section.exponents());
    blocks.addAll(section.leafCounts());
    return Block.Section.unlessEmpty(
        analysis.typed("Exponents", Results.typeOf(operation)), blocks);
  }

  private List<Block> exponents() {
    List<String> engines =
        analysis.rankableEngines(operation).stream()
            .filter(e -> !Double.isNaN(counted(e)) || timed(e).isPresent())
            .toList();
    return Table.of("Theory beside measurement: ω in cost ∝ n^ω", engines)
        .engines(name -> name)
        .figures(
            "Theoretical",
            engine ->
                analysis
                    .results()
                    .engine(engine, operation)
                    .map(Engine::exponent)
                    .orElse(Double.NaN),
            omega -> Units.decimals(omega, 3))
        .figures("Counted", this::counted, omega -> Units.decimals(omega, 3))
        .figures("Timed", engine -> timed(engine).map(Exponent::cell).orElse(Cell.EMPTY))
        .unlessEmpty(
            "Slopes on log-log axes over the largest sizes. Theory assumes one more level of recursion with each growth in n: "
                + "at a fixed depth the count grows as n³. Caches raise a timed exponent, and overheads lower it. It has a 95% interval, and is left out where the sizes cannot support one.");
  }

  private List<Block> leafCounts() {
    Table.Builder<String> table =
        Table.of(
                "Multiplications handed to the leaf, as a share of n³",
                counts.stream().map(LeafCount::engine).distinct().toList())
            .engines(name -> name);
    for (int n : counts.stream().map(LeafCount::n).collect(toCollection(TreeSet::new))) {
      table.figures(Integer.toString(n), engine -> share(engine, n));
    }
    return table.unlessEmpty(
        "Counted in a real call at each n; the levels of recursion are in brackets.");
  }

  private Cell share(String engine, int n) {
    return countsOf(engine)
        .filter(c -> c.n() == n)
        .findFirst()
        .map(TheorySection::share)
        .orElse(Cell.EMPTY);
  }

  private Stream<LeafCount> countsOf(String engine) {
    return counts.stream().filter(count -> count.engine().equals(engine));
  }

  private static Cell share(LeafCount count) {
    double share = count.multiplications() / Math.pow(count.n(), 3);
    return Cell.of(Units.percent(share) + " (" + count.levels() + ")")
        .withOrder(share)
        .withHint(
            Text.count(count.multiplications(), "multiplication")
                + ", "
                + Text.count(count.levels(), "level"));
  }

  private double counted(String engine) {
    return Exponent.ofCounts(
        countsOf(engine)
            .collect(toMap(LeafCount::n, c -> (double) c.multiplications(), Math::max)));
  }

  private Optional<Exponent> timed(String engine) {
    return analysis.timingTables(operation).stream()
        .flatMap(table -> table.exponent(engine).stream())
        .findFirst();
  }
}
