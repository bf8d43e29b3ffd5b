package org.crossmul.reports.analysis;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crossmul.reports.results.Shape;

/**
 * A size at which one engine overtakes another, and stays ahead as n grows.
 *
 * @param behindAt the last n at which {@code engine} was shown to be slower
 * @param aheadAt the first n after that at which it was shown to be faster
 * @param estimate where the two meet, on straight lines between those sizes on log-log axes
 */
public record Crossover(
    String engine, String overtaken, int behindAt, int aheadAt, double estimate) {

  /** Returns the last shown change of lead in each pair of engines, by ascending n. */
  public static List<Crossover> in(TimingTable table) {
    List<String> engines = table.rankableEngines();
    List<Crossover> found = new ArrayList<>();
    for (int i = 0; i < engines.size(); i++) {
      for (String other : engines.subList(0, i)) {
        between(table, engines.get(i), other).ifPresent(found::add);
      }
    }
    found.sort(comparingDouble(Crossover::estimate));
    return found;
  }

  private static Optional<Crossover> between(TimingTable table, String a, String b) {
    Function<Shape, Ratio> speed = shape -> table.ranking(shape).speed(a, b);
    ToDoubleFunction<Shape> lead = shape -> Math.log(speed.apply(shape).value());
    List<Shape> clear =
        table.squares().stream()
            .filter(shape -> speed.apply(shape).low() > 1 || speed.apply(shape).high() < 1)
            .toList();
    for (int i = clear.size() - 1; i > 0; i--) {
      double before = lead.applyAsDouble(clear.get(i - 1));
      double after = lead.applyAsDouble(clear.get(i));
      if (before * after < 0) {
        int low = clear.get(i - 1).n();
        int high = clear.get(i).n();
        double estimate = low * Math.pow((double) high / low, before / (before - after));
        return Optional.of(
            new Crossover(after > 0 ? a : b, after > 0 ? b : a, low, high, estimate));
      }
    }
    return Optional.empty();
  }
}
