package org.crossmul.testkit.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Filler;
import org.crossmul.testkit.internal.cases.Operand;
import org.crossmul.testkit.internal.cases.OperandLayout;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.Scenario.Mode;
import org.crossmul.testkit.internal.cases.Sharing;
import org.crossmul.testkit.internal.cases.SupportedShapes;
import org.crossmul.testkit.internal.cases.Values;

/**
 * The ways to make a scenario simpler. Each kind lists its candidates simplest first, and every
 * candidate is simpler than its origin, so that shrinking ends.
 */
final class Simplifications {
  private static final List<Double> ALPHAS = List.of(1.0, -1.0, 2.0, 0.0);
  private static final List<Double> BETAS = List.of(0.0, 1.0, -1.0, 2.0);

  /** Sizes up to this are each tried; larger ones by bisection. */
  private static final int SMALL_SIZE = 8;

  /** One kind of simplification. */
  @FunctionalInterface
  interface Kind {
    List<Scenario> candidates(Scenario scenario);
  }

  private Simplifications() {}

  /** Returns the kinds that leave the shapes alone; the diagnosis depends on them. */
  static List<Kind> ofFeatures() {
    return List.of(
        Simplifications::simplerModes,
        Simplifications::fewerCalls,
        Simplifications::fewerThreads,
        eachCall(call -> List.of(CallSpec.plain(call.shape()))),
        eachCall(Simplifications::plainerValues),
        only(d -> d.unread = Filler.FINITE),
        only(d -> d.guards = Filler.FINITE),
        only(d -> d.sharing = Sharing.NONE),
        eachCall(Simplifications::plainerScalars),
        eachCall(Simplifications::plainerLayouts),
        only(d -> d.edit = 0));
  }

  /** Returns the kinds that make shapes smaller, among those that the engine takes. */
  static List<Kind> ofSizes(SupportedShapes shapes) {
    List<Kind> kinds = new ArrayList<>();
    // Bit i selects axis i. Sizes that are equal shrink together first, as A·Aᵀ needs.
    for (int axes : new int[] {0b111, 0b101, 0b001, 0b010, 0b100, 0b011, 0b110}) {
      kinds.add(eachCall(call -> smallerShapes(call, axes, shapes)));
    }
    kinds.add(only(d -> d.seed = 0));
    return kinds;
  }

  private static List<Scenario> simplerModes(Scenario scenario) {
    Scenario inTurn = scenario.withMode(Mode.SEQUENCE, 1);
    List<Scenario> candidates = new ArrayList<>(List.of(inTurn.withRepeat(1), inTurn));
    if (scenario.callers() > 2) {
      candidates.add(scenario.withMode(scenario.mode(), 2));
    }
    return candidates;
  }

  private static List<Scenario> fewerCalls(Scenario scenario) {
    List<CallSpec> calls = scenario.calls();
    List<Scenario> candidates = new ArrayList<>();
    calls.forEach(call -> candidates.add(scenario.withCalls(List.of(call))));
    for (int i = 0; calls.size() > 2 && i < calls.size(); i++) {
      List<CallSpec> rest = new ArrayList<>(calls);
      rest.remove(i);
      candidates.add(scenario.withCalls(rest));
    }
    return candidates;
  }

  /** Tries 1 thread before the engine's default count, since the default may be faulty too. */
  private static List<Scenario> fewerThreads(Scenario scenario) {
    return scenario.threads() == 1
        ? List.of(scenario.withThreads(0))
        : smaller(scenario.threads()).stream().map(scenario::withThreads).toList();
  }

  private static List<CallSpec> plainerValues(CallSpec call) {
    CallSpec small = call.with(d -> d.values = Values.SMALL);
    return switch (call.values().family()) {
      case WIDE_INTEGERS, SPIKED, REALS -> List.of(small, call.with(d -> d.values = Values.REAL));
      case INTEGERS, PATTERN, NON_FINITE -> List.of(small);
    };
  }

  private static List<CallSpec> plainerScalars(CallSpec call) {
    List<CallSpec> candidates = new ArrayList<>();
    // A scalar that becomes 0 must not uncover a filler that had no effect so far.
    Filler unread = call.alpha() == 0 || call.beta() == 0 ? call.unread() : Filler.FINITE;
    CallSpec base = call.with(d -> d.unread = unread);
    for (double alpha : before(ALPHAS, call.alpha())) {
      if (alpha != 0 || call.alpha() == 0) {
        candidates.add(base.with(d -> d.alpha = alpha));
      }
    }
    for (double beta : before(BETAS, call.beta())) {
      candidates.add(base.with(d -> d.beta = beta));
    }
    return candidates;
  }

  private static List<Double> before(List<Double> ranked, double value) {
    return ranked.contains(value) ? ranked.subList(0, ranked.indexOf(value)) : ranked;
  }

  private static List<CallSpec> plainerLayouts(CallSpec call) {
    List<CallSpec> candidates = new ArrayList<>();
    candidates.add(call.with(d -> d.a = d.b = d.c = OperandLayout.PLAIN));
    // Overlapping inputs may have to change together.
    OperandLayout tightA = OperandLayout.tight(call.a().transposed());
    OperandLayout tightB = OperandLayout.tight(call.b().transposed());
    candidates.add(call.with(d -> d.a = tightA).with(d -> d.b = tightB));
    for (Operand operand : Operand.values()) {
      for (OperandLayout layout : plainer(call.layout(operand))) {
        candidates.add(call.with(d -> d.setLayout(operand, layout)));
      }
    }
    return candidates;
  }

  private static List<OperandLayout> plainer(OperandLayout l) {
    boolean t = l.transposed();
    List<OperandLayout> layouts =
        new ArrayList<>(List.of(OperandLayout.PLAIN, OperandLayout.tight(t)));
    layouts.add(l.withTransposed(false));
    for (int cap : new int[] {0, 1, SMALL_SIZE}) {
      layouts.add(new OperandLayout(t, Math.min(cap, l.offset()), l.padding(), l.step(), l.tail()));
      layouts.add(new OperandLayout(t, l.offset(), Math.min(cap, l.padding()), l.step(), l.tail()));
      layouts.add(
          new OperandLayout(t, l.offset(), l.padding(), Math.min(cap + 1, l.step()), l.tail()));
      layouts.add(new OperandLayout(t, l.offset(), l.padding(), l.step(), Math.min(cap, l.tail())));
    }
    return layouts;
  }

  private static List<CallSpec> smallerShapes(CallSpec call, int axes, SupportedShapes shapes) {
    ProductShape shape = call.shape();
    int size = shape.size(Integer.numberOfTrailingZeros(axes));
    if (!shape.withEach(axes, size).equals(shape)) {
      return List.of();
    }
    Set<ProductShape> candidates = new LinkedHashSet<>();
    for (int less : smaller(size)) {
      ProductShape wanted = shape.withEach(axes, less);
      if (shapes.takes(wanted)) {
        candidates.add(wanted);
      } else {
        // The cube leads to small shapes that differ from this one in every side.
        Stream.of(wanted, ProductShape.cube(less))
            .flatMap(declined -> shapes.nearest(declined).stream())
            .filter(near -> near.cost() < shape.cost())
            .forEach(candidates::add);
      }
    }
    return candidates.stream().map(less -> call.with(d -> d.shape = less)).toList();
  }

  /** Returns smaller positive sizes, ascending; most keep the residue modulo some tile. */
  private static List<Integer> smaller(int size) {
    var sizes = new TreeSet<Integer>();
    for (int small = 1; small <= SMALL_SIZE; small++) {
      sizes.add(small);
    }
    for (long power = 1; power < size; power *= 2) {
      for (long tile : new long[] {power, 3 * power}) {
        sizes.add((int) (size % tile));
        sizes.add((int) Math.max(0, size - tile));
      }
    }
    sizes.add(size / 2);
    return size <= 1 ? List.of() : List.copyOf(sizes.subSet(1, size));
  }

  private static Kind only(Consumer<CallSpec.Draft> change) {
    return eachCall(call -> List.of(call.with(change)));
  }

  /** Applies a simplification to all calls alike, and then to each alone. */
  private static Kind eachCall(Function<CallSpec, List<CallSpec>> kind) {
    return scenario -> {
      List<CallSpec> calls = scenario.calls();
      List<List<CallSpec>> options = calls.stream().map(kind).toList();
      List<Scenario> candidates = new ArrayList<>();
      int common = options.stream().mapToInt(List::size).min().orElse(0);
      for (int i = 0; calls.size() > 1 && i < common; i++) {
        int index = i;
        candidates.add(scenario.withCalls(options.stream().map(o -> o.get(index)).toList()));
      }
      for (int i = 0; i < calls.size(); i++) {
        for (CallSpec simpler : options.get(i)) {
          List<CallSpec> changed = new ArrayList<>(calls);
          changed.set(i, simpler);
          candidates.add(scenario.withCalls(changed));
        }
      }
      return candidates;
    };
  }
}
