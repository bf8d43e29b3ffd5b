package org.crossmul.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crossmul.testkit.Observation.Symptom;

/** Decides whether the result of an equation is within a tolerance. */
record ResultChecker(ProductEquation equation, Tolerance tolerance) {
  /** Up to this many terms, computing every cell costs no more than screening. */
  private static final int DIRECT_TERMS = 600;

  /** With a NaN about the screen is blind in some rows, so more products are computed in full. */
  private static final int DIRECT_TERMS_WITH_NAN = 1 << 21;

  /** How many of the screen's suspects are computed in full. */
  private static final int SUSPECTS = 2;

  /** The terms that drawing a map may cost: about a fifth of a second. */
  private static final long MAP_TERMS = 1L << 27;

  /** Returns the first wrong cell, or else one that hides a NaN, for a call of the sweep. */
  Optional<Observation> verdict(CallSpec call) {
    ProductShape shape = equation.shape();
    boolean withNan = call.values().family() == Values.Family.NON_FINITE;
    boolean direct =
        !equation.hasProduct()
            || shape.m() <= 2
            || shape.terms() <= (withNan ? DIRECT_TERMS_WITH_NAN : DIRECT_TERMS);
    return examine(
        direct ? MatrixScans.sample(shape.m(), shape.m()) : suspects(call.seed(), SUSPECTS));
  }

  /** Returns the at most {@code count} rows that the screen suspects most. */
  int[] suspects(long seed, int count) {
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
  Optional<Observation> examine(int[] rows) {
    Optional<Observation> warning = Optional.empty();
    if (rows.length == 0) {
      return warning;
    }
    var reference = new Reference(equation);
    for (int i : rows) {
      reference.moveTo(i);
      for (int j = 0; j < equation.result().cols(); j++) {
        if (reference.isWrong(j, tolerance)) {
          return Optional.of(
              Observation.of(Symptom.WRONG_VALUE, reference.cell(j, tolerance), this));
        }
        if (reference.hidesNan(j) && warning.isEmpty()) {
          warning =
              Optional.of(Observation.of(Symptom.HIDDEN_NAN, reference.cell(j, tolerance), this));
        }
      }
    }
    return warning;
  }

  /** Whether some cell is wrong by more than {@code factor} times its tolerance. */
  boolean exceeds(double factor) {
    var wider = new Tolerance(tolerance.relative() * factor, tolerance.absolute() * factor, true);
    var lenient = new ResultChecker(equation, wider);
    return lenient.examine(lenient.suspects(0, SUSPECTS)).filter(f -> !f.isWarning()).isPresent();
  }

  /** Draws the wrong cells, among which is one in {@code knownRow}. */
  CellMap map(int knownRow) {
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
        if (reference.isWrong(j, tolerance) || reference.hidesNan(j)) {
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
