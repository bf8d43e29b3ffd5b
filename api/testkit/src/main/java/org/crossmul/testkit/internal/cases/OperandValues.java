package org.crossmul.testkit.internal.cases;

import java.util.function.IntUnaryOperator;
import org.crossmul.api.Matrix;

/** Writes a call's {@link Values} into its operands. The fixture rounds them to their type. */
record OperandValues(CallSpec call, ValueRange range, Matrix a, Matrix b, Matrix c) {

  /** If the exponents of alpha and beta differ by more than this, C is scaled to compensate. */
  private static final int SCALAR_GAP = 8;

  // Among spiked values, the terms of a cell add up to less than 2²³ in magnitude.
  private static final int BETWEEN_SPIKES = 4;
  private static final int SPIKES_PER_LINE = 16;

  /** One more than TF32 has. */
  private static final int SPIKE_BITS = 12;

  /** One more than the sum of two bfloat16 numbers has. */
  private static final int FIRST_SPIKE_BITS = 17;

  private static final int BITS_OF_C = 14;

  @FunctionalInterface
  private interface CellRule {
    double apply(int i, int j, double value);
  }

  /** The independent random sequences of one call. */
  private enum Source {
    A,
    B,
    C,
    ROWS,
    INNER,
    COLUMNS,
    PATTERN,
    PLACE
  }

  void write() {
    int limit =
        switch (call.values().family()) {
          case REALS -> 0;
          case WIDE_INTEGERS -> range.wide();
          case SPIKED -> Math.min(BETWEEN_SPIKES, smallLimit());
          case INTEGERS, PATTERN, NON_FINITE -> call.values() == Values.SIGNS ? 1 : smallLimit();
        };
    boolean hideC = call.beta() == 0 && call.unread() != Filler.FINITE;
    randomize(a, Source.A, limit);
    randomize(b, Source.B, limit);
    if (!hideC) {
      randomize(c, Source.C, limit);
    }
    shape();
    if (call.edit() != 0) {
      edit(call.edit() % 2 == 1 ? a : b);
    }
    if (hideC) {
      hide(c);
    }
    if (call.alpha() == 0 && call.unread() != Filler.FINITE) {
      hide(a);
      hide(b);
    }
  }

  private void shape() {
    ValueRange.Exponents far = range.exponents();
    switch (call.values()) {
      case SMALL, SIGNS, WIDE -> {}
      case SPIKED -> addSpikes();
      case SCALED_SPIKED -> {
        addSpikes();
        scaleRowsAndColumns();
      }
      case SPARSE -> mapInputs((i, j, v) -> isHole(i, j) ? 0 : v);
      case UNITS -> mapInputs((i, j, v) -> v % 2);
      case ZERO_A -> map(a, (i, j, v) -> 0);
      case ZERO_B -> map(b, (i, j, v) -> 0);
      case IDENTITY_A -> map(a, (i, j, v) -> i == j ? 1 : 0);
      case IDENTITY_B -> map(b, (i, j, v) -> i == j ? 1 : 0);
      case TRIANGULAR -> mapInputs((i, j, v) -> (call.seed() % 2 == 0 ? i > j : i < j) ? 0 : v);
      case SYMMETRIC -> mapInputs((i, j, v) -> small(Math.min(i, j), Math.max(i, j)));
      case REPEATED -> {
        map(a, (i, j, v) -> small(0, j));
        map(b, (i, j, v) -> small(i, 0));
      }
      case AT_LIMIT -> mapInputs((i, j, v) -> Math.max(1, range.wide() - Math.abs(v) % 3));
      case REAL -> scale(0, 0);
      case POSITIVE -> mapInputs((i, j, v) -> Math.abs(v));
      case SCALED -> scaleRowsAndColumns();
      case WILD ->
          scale(
              spread(Source.ROWS, far.line()),
              spread(Source.INNER, far.line()),
              spread(Source.COLUMNS, far.line()));
      case RAGGED -> mapInputs((i, j, v) -> Math.scalb(v, raggedExponent(v, far.cell())));
      case TINY -> scale(-far.both(), -far.both());
      case HUGE -> scale(far.both(), far.both());
      case TINY_A -> scale(-far.opposite(), far.opposite());
      case TINY_B -> scale(far.opposite(), -far.opposite());
      case SUBNORMAL_A -> scale(far.subnormal(), far.opposite());
      case SUBNORMAL_B -> scale(far.opposite(), far.subnormal());
      case SUBNORMAL_TERMS -> scale(far.subnormal() / 2, far.subnormal() / 2);
      case NAN_A -> placeAgainstZeros(Double.NaN, a, b);
      case NAN_B -> placeAgainstZeros(Double.NaN, b.transpose(), a.transpose());
      case ALL_NAN -> mapInputs((i, j, v) -> Double.NaN);
      case NAN_C -> placeAgainstZeros(Double.NaN, c, Matrix.zeros(c.cols(), 0));
      case INFINITE_A -> placeAgainstZeros(Double.POSITIVE_INFINITY, a, b);
      case INFINITE_B -> placeAgainstZeros(Double.NEGATIVE_INFINITY, b.transpose(), a.transpose());
    }
  }

  private int smallLimit() {
    return ValueRange.small(range.type(), call.shape().k());
  }

  /** Lengthens entries of A at even p and of B at odd p, or the reverse, so that no two meet. */
  private void addSpikes() {
    int parity = (int) (call.seed() % 2);
    addSpikes(a, Source.A, parity);
    addSpikes(b.transpose(), Source.B, 1 - parity);
    if (call.beta() != 0) {
      map(c, (i, j, v) -> lengthened(v, BITS_OF_C, CellHash.of(seed(Source.PATTERN), i, j)));
    }
  }

  /** Puts spikes at both ends of each row, and at even distances from a random start. */
  private void addSpikes(Matrix target, Source source, int parity) {
    int places = (target.cols() + 1 - parity) / 2;
    int step = Math.max(1, places / SPIKES_PER_LINE);
    long seed = ~seed(source);
    for (int i = 0; i < target.rows() && places > 0; i++) {
      for (int s = CellHash.below(CellHash.of(seed, i, -1), step); s < places; s += step) {
        addSpike(target, i, 2 * s + parity, SPIKE_BITS, seed);
      }
      addSpike(target, i, 2 * (places - 1) + parity, SPIKE_BITS, seed);
      addSpike(target, i, parity, FIRST_SPIKE_BITS, seed);
    }
  }

  private void addSpike(Matrix target, int i, int p, int bits, long seed) {
    int kept = Math.min(bits, range.inputBits());
    target.set(i, p, lengthened(target.get(i, p), kept, CellHash.of(seed, i, p)));
  }

  /** Returns an odd integer of exactly {@code bits} bits, with the sign of {@code value}. */
  private static double lengthened(double value, int bits, long hash) {
    int top = 1 << (bits - 1);
    return Math.copySign((double) (top | CellHash.below(hash, top) | 1), value);
  }

  /** Fills with integers up to {@code limit}, or with reals if that is 0. */
  private void randomize(Matrix target, Source source, int limit) {
    long seed = seed(source);
    double[] data = target.data();
    boolean byRows = MatrixScans.areRows(target);
    Matrix lines = MatrixScans.alongMemory(target);
    int step = lines.colStride();
    int width = lines.cols();
    long along = byRows ? CellHash.COLUMN_STEP : CellHash.ROW_STEP;
    for (int i = 0; i < lines.rows(); i++) {
      int at = lines.offset() + i * lines.rowStride();
      long position = seed + i * (byRows ? CellHash.ROW_STEP : CellHash.COLUMN_STEP);
      for (int j = 0; j < width; j++, at += step, position += along) {
        long hash = CellHash.mix(position);
        data[at] = limit == 0 ? CellHash.real(hash) : CellHash.integer(hash, limit);
      }
    }
  }

  private void hide(Matrix target) {
    double value = call.unread().value();
    double[] data = target.data();
    Matrix lines = MatrixScans.alongMemory(target);
    for (int i = 0; i < lines.rows(); i++) {
      int at = lines.offset() + i * lines.rowStride();
      for (int j = 0; j < lines.cols(); j++, at += lines.colStride()) {
        data[at] = value;
      }
    }
  }

  /** Puts {@code value} at some (i, p) of {@code left}, and zeros in row p of {@code right}. */
  private void placeAgainstZeros(double value, Matrix left, Matrix right) {
    if (left.isEmpty()) {
      return;
    }
    int p = place(left.cols(), 1);
    int everyNth = 1 + place(2, 2);
    for (int j = 0; j < right.cols(); j += everyNth) {
      right.set(p, j, 0);
    }
    left.set(place(left.rows(), 0), p, value);
  }

  /** Negates one cell or swaps two: changes that a fingerprint of the matrix may not notice. */
  private void edit(Matrix target) {
    if (target.isEmpty()) {
      return;
    }
    int i = place(target.rows(), 3);
    int j = place(target.cols(), 4);
    double old = target.get(i, j);
    // A swap could make two spikes meet.
    boolean spiked = call.values().family() == Values.Family.SPIKED;
    if (spiked || call.edit() % 4 == 1 || call.edit() % 4 == 2) {
      target.set(i, j, old == 0 ? 1 : -old);
    } else {
      int next = (j + 1) % target.cols();
      target.set(i, j, target.get(i, next));
      target.set(i, next, old);
    }
  }

  private int place(int bound, int which) {
    return CellHash.below(CellHash.of(seed(Source.PLACE), which, call.edit()), bound);
  }

  private boolean isHole(int i, int j) {
    long seed = seed(Source.PATTERN);
    return CellHash.below(CellHash.of(seed, i, -1), 4) == 0
        || CellHash.below(CellHash.of(seed, -1, j), 4) == 0
        || CellHash.below(CellHash.of(seed, i, j), 2) == 0;
  }

  private double small(int i, int j) {
    return CellHash.integer(CellHash.of(seed(Source.PATTERN), i, j), smallLimit());
  }

  /** Returns an exponent that takes {@code value} to within 2^±reach, whatever its size. */
  private static int raggedExponent(double value, int reach) {
    long hash = CellHash.of(Double.doubleToRawLongBits(value), 0, 0);
    return CellHash.below(hash, 2 * reach + 1) - reach - Math.getExponent(value);
  }

  private void scaleRowsAndColumns() {
    scale(spread(Source.ROWS, 20), p -> 0, spread(Source.COLUMNS, 20));
  }

  private IntUnaryOperator spread(Source source, int reach) {
    long seed = seed(source);
    return i -> CellHash.below(CellHash.of(seed, i, 0), 2 * reach + 1) - reach;
  }

  private void scale(int exponentOfA, int exponentOfB) {
    if (call.sharing().overlaps() && exponentOfA != 0) {
      // A shared cell would be scaled twice, so each magnitude is set, not multiplied.
      mapInputs((i, j, v) -> Math.scalb(Math.scalb(v, -1 - Math.getExponent(v)), exponentOfA));
      scaleC(i -> exponentOfA, j -> exponentOfB);
    } else if (exponentOfA != 0 || scalarGap() != 0) {
      scale(i -> exponentOfA, p -> 0, j -> exponentOfB);
    }
  }

  /** A ← R·A·K and B ← K⁻¹·B·S for diagonal powers of two, and C to the scale of the product. */
  private void scale(IntUnaryOperator rows, IntUnaryOperator inner, IntUnaryOperator cols) {
    scale(a, rows, inner);
    scale(b, p -> -inner.applyAsInt(p), cols);
    scaleC(rows, cols);
  }

  private void scaleC(IntUnaryOperator rows, IntUnaryOperator cols) {
    // Uniform exponents are added before they are applied, since either alone may leave the range.
    int first = cols.applyAsInt(0);
    int shift = first + scalarGap();
    int limit = range.exponents().ofC();
    scale(
        c,
        i -> Math.max(-limit, Math.min(limit, rows.applyAsInt(i) + shift)),
        j -> cols.applyAsInt(j) - first);
  }

  private int scalarGap() {
    int gap = Math.getExponent(call.alpha()) - Math.getExponent(call.beta());
    return call.alpha() == 0 || call.beta() == 0 || Math.abs(gap) <= SCALAR_GAP ? 0 : gap;
  }

  private static void scale(Matrix target, IntUnaryOperator rows, IntUnaryOperator cols) {
    boolean byRows = MatrixScans.areRows(target);
    Matrix lines = MatrixScans.alongMemory(target);
    double[] data = target.data();
    double[] factors = new double[lines.cols()];
    for (int j = 0; j < factors.length; j++) {
      factors[j] = Math.scalb(1.0, (byRows ? cols : rows).applyAsInt(j));
    }
    for (int i = 0; i < lines.rows(); i++) {
      double factor = Math.scalb(1.0, (byRows ? rows : cols).applyAsInt(i));
      int at = lines.offset() + i * lines.rowStride();
      for (int j = 0; j < factors.length; j++, at += lines.colStride()) {
        data[at] *= factor * factors[j];
      }
    }
  }

  private void mapInputs(CellRule rule) {
    map(a, rule);
    map(b, rule);
  }

  private static void map(Matrix target, CellRule rule) {
    for (int i = 0; i < target.rows(); i++) {
      for (int j = 0; j < target.cols(); j++) {
        target.set(i, j, rule.apply(i, j, target.get(i, j)));
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // Any distinct numbers will do, and they are not exposed.
  private long seed(Source source) {
    return CellHash.of(call.seed(), source.ordinal(), 0);
  }
}
