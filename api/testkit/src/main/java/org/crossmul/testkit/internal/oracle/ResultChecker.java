package org.crossmul.testkit.internal.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crossmul.testkit.Accuracy;
import org.crossmul.testkit.CellMap;
import org.crossmul.testkit.Failure;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.MatrixScans;
import org.crossmul.testkit.internal.cases.ProductEquation;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Values;
import org.crossmul.testkit.internal.oracle.Observation.Symptom;

/** Decides whether the result of an equation is within a tolerance. */
public record ResultChecker(ProductEquation equation, Tolerance tolerance) {
  /** Up to this many terms, computing every cell costs no more than Freivalds' test. */
  private static final int DIRECT_TERMS = 600;

  /** Freivalds' test cannot decide a row with a NaN, so more such products are computed in full. */
  private static final int DIRECT_TERMS_WITH_NAN = 1 << 21;

  /** How many suspect rows of a test case are computed in full. */
  private static final int SUSPECTS = 2;

  /** A sample of rows is joined by this many suspect rows from each random projection. */
  private static final int SAMPLE_SUSPECTS = 6;

  private static final int PROJECTIONS = 2;

  /** The terms that drawing a map may cost: about a fifth of a second. */
  private static final long MAP_TERMS = 1L << 27;

  /** Returns the first wrong cell, or else one that gets a warning, for a call of a test case. */
  public Optional<Observation> check(CallSpec call) {
    ProductShape shape = equation.shape();
    boolean withNan = call.values().family() == Values.Family.NON_FINITE;
    boolean direct =
        !equation.hasProduct()
            || shape.m() <= 2
            || shape.terms() <= (withNan ? DIRECT_TERMS_WITH_NAN : DIRECT_TERMS);
    return examine(
        direct ? MatrixScans.sample(shape.m(), shape.m()) : suspects(call.seed(), SUSPECTS));
  }

  /** Returns up to {@code count} rows that look worst in Freivalds' test. */
  private int[] suspects(long seed, int count) {
    double[] suspicion = FreivaldsCheck.suspicion(equation, tolerance, seed);
    int[] rows = new int[count];
    for (int found = 0; found < count; found++) {
      int worst = 0;
      for (int i = 1; i < suspicion.length; i++) {
        worst = suspicion[i] > suspicion[worst] ? i : worst;
      }
      if (suspicion.length == 0 || suspicion[worst] == 0) {
        return Arrays.copyOf(rows, found);
      }
      rows[found] = worst;
      suspicion[worst] = 0;
    }
    return rows;
  }

  /** Compares every cell of {@code rows} with the reference. */
  private Optional<Observation> examine(int[] rows) {
    Optional<Observation> warning = Optional.empty();
    if (rows.length == 0) {
      return warning;
    }
    var reference = new Reference(equation);
    for (int i : rows) {
      reference.moveTo(i);
      for (int j = 0; j < equation.result().cols(); j++) {
        if (reference.isWrong(j, tolerance)) {
          return observe(Symptom.WRONG_VALUE, reference.cell(j, tolerance));
        }
        if (warning.isEmpty() && (reference.hidesNan(j) || reference.misses(j, tolerance))) {
          Symptom symptom = reference.hidesNan(j) ? Symptom.HIDDEN_NAN : Symptom.FLUSHED;
          warning = observe(symptom, reference.cell(j, tolerance));
        }
      }
    }
    return warning;
  }

  private Optional<Observation> observe(Symptom symptom, Failure.Cell cell) {
    return Optional.of(
        new Observation(
            symptom, cell.description(), Optional.of(cell), Optional.of(this), Optional.empty()));
  }

  /** Returns the first wrong cell of {@code rows}. A warning does not count. */
  public Optional<Failure.Cell> wrongCell(int[] rows) {
    return examine(rows).filter(seen -> !seen.isWarning()).flatMap(Observation::cell);
  }

  /** Returns an even sample of {@code count} rows, and the rows that Freivalds' test suspects. */
  public int[] sampleAndSuspects(long count) {
    int m = equation.a().rows();
    int[] sample = MatrixScans.sample(m, count);
    if (sample.length == m) {
      return sample;
    }
    IntStream suspects =
        IntStream.range(0, PROJECTIONS).flatMap(s -> Arrays.stream(suspects(s, SAMPLE_SUSPECTS)));
    return IntStream.concat(suspects, Arrays.stream(sample)).distinct().toArray();
  }

  /** Measures the error on about {@code terms} terms of the product. */
  public static Accuracy measure(
      Accuracy.Input input, EnforcedBounds bounds, ProductEquation equation, long terms) {
    ProductShape shape = equation.shape();
    var checker = new ResultChecker(equation, Tolerance.of(bounds, equation));
    int[] rows = checker.sampleAndSuspects(terms / Math.max(1, (long) shape.k() * shape.n()));
    var reference = new Reference(equation);
    double componentwise = 0;
    double largest = 0;
    boolean within = true;
    for (int i : rows) {
      reference.moveTo(i);
      for (int j = 0; j < shape.n(); j++) {
        boolean wrong = reference.isWrong(j, checker.tolerance());
        within &= !wrong;
        double error = reference.error(j);
        if (wrong && Double.isNaN(error)) {
          error = Double.POSITIVE_INFINITY;
        }
        if (reference.isFinite(j) && error > 0 && (wrong || Double.isFinite(error))) {
          componentwise = Math.max(componentwise, error / reference.magnitude(j));
          largest = Math.max(largest, error);
        }
      }
    }
    double norms = MatrixScans.finiteNorm(equation.a()) * MatrixScans.finiteNorm(equation.b());
    return new Accuracy(
        input,
        shape.m(),
        shape.k(),
        shape.n(),
        componentwise,
        largest == 0 || Double.isInfinite(largest) ? largest : largest / norms,
        bounds.model().kind(),
        bounds.declaredBound(shape),
        within,
        rows.length);
  }

  /** Whether some cell is wrong by more than {@code factor} times its tolerance. */
  public boolean exceeds(double factor) {
    var wider = new Tolerance(tolerance.relative() * factor, tolerance.absolute() * factor, true);
    var lenient = new ResultChecker(equation, wider);
    return lenient.wrongCell(lenient.suspects(0, SUSPECTS)).isPresent();
  }

  /** Maps the wrong cells, one of which is in {@code knownRow}. */
  public CellMap map(int knownRow) {
    ProductShape shape = equation.shape();
    int tileRows = ceilDiv(shape.m(), CellMap.MAX_SIDE);
    int tileCols = ceilDiv(shape.n(), CellMap.MAX_SIDE);
    int[][] seen = new int[ceilDiv(shape.m(), tileRows)][ceilDiv(shape.n(), tileCols)];
    int[][] wrong = new int[seen.length][seen[0].length];
    int[] rows = rowsToDraw(knownRow);
    var reference = new Reference(equation);
    for (int i : rows) {
      reference.moveTo(i);
      for (int j = 0; j < shape.n(); j++) {
        seen[i / tileRows][j / tileCols]++;
        if (reference.misses(j, tolerance) || reference.hidesNan(j)) {
          wrong[i / tileRows][j / tileCols]++;
        }
      }
    }
    List<List<Double>> tiles = new ArrayList<>();
    for (int r = 0; r < seen.length; r++) {
      tiles.add(shares(wrong[r], seen[r]));
    }
    long total = Arrays.stream(wrong).flatMapToInt(Arrays::stream).asLongStream().sum();
    return new CellMap(
        shape.m(), shape.n(), tileRows, tileCols, total, rows.length == shape.m(), tiles);
  }

  private int[] rowsToDraw(int knownRow) {
    ProductShape shape = equation.shape();
    if (shape.terms() <= MAP_TERMS || !equation.hasProduct()) {
      return IntStream.range(0, shape.m()).toArray();
    }
    int each = (int) Math.max(CellMap.MAX_SIDE, MAP_TERMS / 2 / shape.k() / shape.n());
    double[] suspicion = FreivaldsCheck.suspicion(equation, tolerance, 0);
    int[] suspects = IntStream.range(0, shape.m()).filter(i -> suspicion[i] > 0).toArray();
    IntStream chosen =
        Arrays.stream(MatrixScans.sample(suspects.length, each)).map(s -> suspects[s]);
    IntStream spread = Arrays.stream(MatrixScans.sample(shape.m(), each));
    return IntStream.concat(IntStream.of(knownRow), IntStream.concat(chosen, spread))
        .distinct()
        .toArray();
  }

  private static List<Double> shares(int[] parts, int[] wholes) {
    return IntStream.range(0, parts.length)
        .mapToObj(c -> parts[c] / Math.max(1.0, wholes[c]))
        .toList();
  }

  private static int ceilDiv(int x, int y) {
    return -Math.floorDiv(-x, y);
  }
}
