package org.crossmul.testkit.internal.suites;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.CellHash;
import org.crossmul.testkit.internal.cases.Placement;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.ShapeSurvey;
import org.crossmul.testkit.internal.cases.SupportedShapes;

/**
 * Moves one check's cases to shapes that the engine takes. Rounding alone would turn every small
 * case of a kernel for multiples of 8 into 8x8x8, so a rounded side goes on by a random number of
 * the engine's own steps. Where that makes the check much more expensive, a sample is kept.
 */
public final class CaseMover {
  /** A side goes on by fewer than this many steps. */
  private static final int MAX_STEPS = 16;

  // Those steps may add a multiple of the rounded case's cost, taken within these limits.
  private static final long LEAST_ADDED_COST = 50_000;
  private static final long MOST_ADDED_COST = 500_000;
  private static final int MAX_MULTIPLE = 64;

  /** Enough for a cube just past 256, or a thousand calls of 16x16x16. */
  private static final long AFFORDABLE_COST = 24_000_000;

  /** A sample has each side up to this, and a side between each two powers of two beyond it. */
  private static final int EVERY_SIDE = 1024;

  /** Moved cases may always cost this multiple of what they did. */
  private static final double GROWTH = 1.5;

  private final SupportedShapes shapes;
  private final Suite suite;
  private final Effort effort;
  private final SeededRandom random;
  private final Set<ProductShape> cubes = new HashSet<>();
  private long declined;
  private long unreachable;
  private long moved;

  private record Move(Scenario from, Scenario to) {
    boolean isChange() {
      return !from.equals(to);
    }
  }

  public CaseMover(SupportedShapes shapes, Suite suite, Effort effort, long seed) {
    this.shapes = shapes;
    this.suite = suite;
    this.effort = effort;
    random = new SeededRandom(CellHash.of(seed, suite.name().hashCode(), 1));
  }

  /** Returns how many cases had a shape that the engine declines. */
  public long declined() {
    return declined;
  }

  /** Returns how many of those have no shape nearby that serves the check. */
  public long unreachable() {
    return unreachable;
  }

  /** Returns how many of those were moved and kept. */
  public long moved() {
    return moved;
  }

  /** Returns the cases to run, in the same order. One that the engine takes stays as it is. */
  public List<Scenario> move(List<Scenario> drawn) {
    List<Move> moves = new ArrayList<>();
    for (Scenario from : drawn) {
      if (shapes.takes(from)) {
        moves.add(new Move(from, from));
      } else {
        declined++;
        relocate(from)
            .filter(to -> servesCheck(from.largest().shape(), to.largest().shape()))
            .ifPresentOrElse(to -> moves.add(new Move(from, to)), () -> unreachable++);
      }
    }
    if (declined == 0) {
      return drawn;
    }
    List<Move> kept = suite == Suite.ACCURACY ? distinctPoints(moves) : sample(moves);
    moved = kept.stream().filter(Move::isChange).count();
    return kept.stream().map(Move::to).toList();
  }

  /** A check of long sides or of large products must not pass on small ones. */
  private boolean servesCheck(ProductShape wanted, ProductShape shape) {
    return switch (suite) {
      case LONG_DIMENSION, PANELS, LARGE, ORIENTATIONS -> 2 * shape.longest() >= wanted.longest();
      case INDEX_OVERFLOW -> shape.terms() > Integer.MAX_VALUE;
      default -> true;
    };
  }

  private Optional<Scenario> relocate(Scenario from) {
    int salt = random.below(Integer.MAX_VALUE);
    // A multiple of x or more has probability 1/x: most cases stay cheap, and some go far.
    double multiple = (double) MAX_MULTIPLE / random.between(1, MAX_MULTIPLE);
    boolean spreads =
        suite != Suite.ACCURACY && suite != Suite.MANY_CALLS && suite != Suite.ORIENTATIONS;
    Optional<Scenario> to =
        reshape(
            from,
            wanted ->
                shapes
                    .nearest(wanted)
                    .map(near -> spreads ? spread(wanted, near, salt, multiple) : near));
    // Thicker sides can make a long case too large for the heap. It is then shortened.
    int longest = from.calls().stream().mapToInt(call -> call.shape().longest()).max().orElse(0);
    for (; to.isPresent() && !fitsMemory(from, to.get()); longest /= 2) {
      if (longest == 0) {
        return Optional.empty();
      }
      int limit = longest;
      to =
          reshape(
              from, wanted -> shapes.nearest(wanted.map((axis, size) -> Math.min(size, limit))));
    }
    return to.map(found -> withAffordableRepeat(from, found));
  }

  private static Optional<Scenario> reshape(
      Scenario from, Function<ProductShape, Optional<ProductShape>> rule) {
    List<CallSpec> calls = new ArrayList<>();
    for (CallSpec call : from.calls()) {
      rule.apply(call.shape()).ifPresent(shape -> calls.add(call.with(d -> d.shape = shape)));
    }
    return calls.size() == from.calls().size()
        ? Optional.of(from.withCalls(calls))
        : Optional.empty();
  }

  /** Within one case, equal sides take equal steps, as A·Aᵀ and reused arrays need. */
  private ProductShape spread(ProductShape wanted, ProductShape near, int salt, double multiple) {
    if (suite == Suite.TILE_EDGES && near.longest() < wanted.longest()) {
      // The long side is the edge under test. An engine for squares meets it once, as a cube.
      var cube = shapes.nearest(ProductShape.cube(wanted.longest())).filter(CaseMover::isEdgeCube);
      if (cube.isPresent() && cubes.add(cube.get())) {
        return cube.get();
      }
    }
    double limit =
        near.cost() + multiple * Math.max(LEAST_ADDED_COST, Math.min(near.cost(), MOST_ADDED_COST));
    for (int steps = MAX_STEPS; steps > 1; steps /= 2) {
      int bound = steps;
      ProductShape further =
          near.map(
              (axis, size) -> {
                int drawn = CellHash.below(CellHash.of(salt, wanted.size(axis), bound), bound);
                return shapes
                    .survey()
                    .round(axis, size, drawn * Integer.signum(size - wanted.size(axis)));
              });
      Optional<ProductShape> found = shapes.nearest(further).filter(shape -> shape.cost() <= limit);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return near;
  }

  /** Of the expensive cubes, only those just past a common depth of a k-panel are worth a call. */
  private static boolean isEdgeCube(ProductShape shape) {
    int side = shape.longest();
    return shape.shortest() == side
        && (shape.cost() <= AFFORDABLE_COST || (side % 64 == 1 && side < 512));
  }

  private static boolean fitsMemory(Scenario from, Scenario to) {
    long needed = elements(to);
    return needed <= ShapeSurvey.MAX_ELEMENTS || needed <= elements(from);
  }

  private static long elements(Scenario scenario) {
    var each = scenario.calls().stream().mapToLong(Placement::elements).summaryStatistics();
    return scenario.mode() == Scenario.Mode.SEQUENCE
        ? each.getSum()
        : each.getMax() * scenario.callers();
  }

  private static Scenario withAffordableRepeat(Scenario from, Scenario to) {
    double share = Math.max(cost(from), AFFORDABLE_COST) / cost(to);
    return to.withRepeat((int) Math.min(to.repeat(), Math.max(2, share * to.repeat())));
  }

  private static double cost(Scenario scenario) {
    return scenario.timesEach()
        * scenario.calls().stream().mapToLong(call -> call.shape().cost()).sum();
  }

  /** The chart of errors has one point for each shape and kind of values. */
  private static List<Move> distinctPoints(List<Move> moves) {
    var points = new HashSet<List<Object>>();
    return moves.stream()
        .filter(
            move -> points.add(List.of(move.to().largest().shape(), move.to().largest().values())))
        .toList();
  }

  /** Keeps each case that has a new side, and as many others as the check can afford. */
  private List<Move> sample(List<Move> moves) {
    Predicate<Move> optional =
        move -> move.isChange() && move.to().repeat() == 1 && !isOrientedCube(move.from());
    double before = moves.stream().filter(optional).mapToDouble(move -> cost(move.from())).sum();
    double after = moves.stream().filter(optional).mapToDouble(move -> cost(move.to())).sum();
    double share = Math.max(GROWTH * before, suite.weight() * costPerWeight()) / after;
    var sides = new HashSet<List<Integer>>();
    List<Move> kept = new ArrayList<>();
    for (Move move : moves) {
      boolean isNew = false;
      for (int axis = 0; axis < ProductShape.AXES; axis++) {
        int side = move.to().largest().shape().size(axis);
        isNew |=
            sides.add(
                List.of(axis, side <= EVERY_SIDE ? side : 2 * Integer.highestOneBit(side - 1)));
      }
      if (isNew || !optional.test(move) || random.below(1 << 20) < share * (1 << 20)) {
        kept.add(move);
      }
    }
    return kept;
  }

  /** Rounding adds little to these, so none of their orientations is dropped. */
  private boolean isOrientedCube(Scenario scenario) {
    return suite == Suite.ORIENTATIONS && scenario.largest().shape().shortest() > 2;
  }

  /** About what an engine of 3 GFLOPS does in the time of one unit of {@link Suite#weight}. */
  private double costPerWeight() {
    return switch (effort) {
      case QUICK -> 1e6;
      case DEFAULT -> 2e7;
      case THOROUGH -> 2e8;
    };
  }
}
