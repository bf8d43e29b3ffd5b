package org.crossmul.testkit.internal.suites;

import static org.crossmul.testkit.Clause.ALIASING;
import static org.crossmul.testkit.Clause.ERROR_MODEL;
import static org.crossmul.testkit.Clause.INDEPENDENT_CALLS;
import static org.crossmul.testkit.Clause.OWN_CELLS;
import static org.crossmul.testkit.Clause.PRODUCT;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.crossmul.testkit.Check;
import org.crossmul.testkit.Clause;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.internal.cases.CellHash;
import org.crossmul.testkit.internal.cases.Formats;
import org.crossmul.testkit.internal.cases.Scenario;

/** The checks in the order of a run: cheap ones first, so that spare time goes to later ones. */
public enum Suite {
  SMALL_SHAPES(PRODUCT, 70, "every small m, k and n, in all eight layouts"),
  ZERO_SCALARS(Clause.ZERO_SCALARS, 30, "empty shapes, alpha = 0 and beta = 0, over NaN"),
  TILE_EDGES(PRODUCT, 80, "every residue of common tile sizes, alone and in pairs"),
  LAYOUTS(OWN_CELLS, 30, "offsets, padding and strides for each operand, between guards"),
  SCALARS(PRODUCT, 25, "special, ordinary and extreme alpha and beta, with short and long k"),
  SHARED_ARRAYS(ALIASING, 30, "A*A, A*A', overlapping inputs, and C in the inputs' array"),
  SPECIAL_VALUES(PRODUCT, 15, "zero, identity, sparse, triangular and symmetric operands"),
  PRECISION(ERROR_MODEL, 30, "full mantissas, scaled far up and down, against the error model"),
  EXACT_INTEGERS(ERROR_MODEL, 15, "integers up to the declared limit, exactly"),
  NAN(Clause.NAN, 15, "a NaN or an infinity against zeros"),
  STATE(INDEPENDENT_CALLS, 35, "new values in the same arrays, clean after NaN, small after large"),
  MANY_CALLS(INDEPENDENT_CALLS, 20, "enough calls to wrap counters and reach compiled code"),
  CONCURRENT_CALLERS(INDEPENDENT_CALLS, 45, "several callers on one instance"),
  TRANSIENT_WRITES(OWN_CELLS, 20, "writes that are undone before the call returns"),
  MIXED(PRODUCT, 50, "random shapes crossed with layouts, scalars, sharing and values"),
  ACCURACY(ERROR_MODEL, 40, "the error against n, on well and badly scaled input"),
  THREAD_COUNTS(PRODUCT, 45, "1, 2, 3 and more threads than rows"),
  LONG_DIMENSION(PRODUCT, 55, "one dimension far out, to 100,000"),
  PANELS(PRODUCT, 50, "two long dimensions and a short one"),
  LARGE(PRODUCT, 260, "large products around powers of two"),
  INDEX_OVERFLOW(PRODUCT, 250, "m*k*n past 2^31"),
  ORIENTATIONS(PRODUCT, 40, "transposed operands at the largest sizes");

  private final Clause clause;
  private final int weight;
  private final String title;

  Suite(Clause clause, int weight, String title) {
    this.clause = clause;
    this.weight = weight;
    this.title = title;
  }

  public Check check() {
    return new Check(Formats.name(this), title, clause);
  }

  /** Returns this check's relative share of the run's time. */
  public int weight() {
    return weight;
  }

  /**
   * Returns the cases, ordered so that every prefix of the list is a fair sample.
   *
   * @param mover moves the drawn cases to shapes that the engine takes
   */
  public List<Scenario> scenarios(
      Effort effort, long seed, CaseList.Traits traits, UnaryOperator<List<Scenario>> mover) {
    var cases = new CaseList(effort, CellHash.of(seed, name().hashCode(), 0), traits);
    Consumer<CaseList> generator =
        switch (this) {
          case SMALL_SHAPES -> ShapeCases::smallShapes;
          case TILE_EDGES -> ShapeCases::tileEdges;
          case MIXED -> ShapeCases::mixed;
          case LONG_DIMENSION -> ShapeCases::longDimension;
          case PANELS -> ShapeCases::panels;
          case LARGE -> ShapeCases::large;
          case INDEX_OVERFLOW -> ShapeCases::indexOverflow;
          case ORIENTATIONS -> ShapeCases::orientations;
          case ZERO_SCALARS -> ArgumentCases::zeroScalars;
          case LAYOUTS -> ArgumentCases::layouts;
          case SCALARS -> ArgumentCases::scalars;
          case SHARED_ARRAYS -> ArgumentCases::sharedArrays;
          case SPECIAL_VALUES -> ValueCases::specialValues;
          case PRECISION -> ValueCases::precision;
          case EXACT_INTEGERS -> ValueCases::exactIntegers;
          case NAN -> ValueCases::nan;
          case ACCURACY -> ValueCases::accuracy;
          case STATE -> CallerCases::state;
          case MANY_CALLS -> CallerCases::manyCalls;
          case CONCURRENT_CALLERS -> CallerCases::concurrentCallers;
          case TRANSIENT_WRITES -> CallerCases::transientWrites;
          case THREAD_COUNTS -> CallerCases::threadCounts;
        };
    generator.accept(cases);
    boolean aboutValues =
        this == SCALARS || this == PRECISION || this == EXACT_INTEGERS || this == ACCURACY;
    var adapter = new CaseAdapter(traits.bounds(), aboutValues);
    return mover.apply(cases.scenarios).stream()
        .map(scenario -> scenario.withEachCall(adapter::adapt))
        .toList();
  }
}
