package org.crossmul.testkit.internal.cases;

import java.util.Arrays;
import java.util.Optional;
import org.crossmul.api.Matrix;

/** The operands of one call in their guarded arrays, and the arrays as they were before it. */
public final class Fixture {
  private final CallSpec call;
  private final Placement placement;
  private final double[][] arrays;
  private final double[][] snapshots;
  public final Matrix a;
  public final Matrix b;
  public final Matrix c;

  private Fixture(
      CallSpec call, double[][] arrays, double[][] snapshots, Optional<Fixture> earlier) {
    this.call = call;
    this.placement = new Placement(call);
    this.arrays = arrays;
    this.snapshots = snapshots;
    a = view(Operand.A, earlier);
    Matrix right = view(Operand.B, earlier);
    // A·A is passed in two ways: as one object twice, and as two equal views.
    b = isSameView(a, right) && call.seed() % 2 == 0 ? a : right;
    c = view(Operand.C, earlier);
  }

  /** Builds the operands in new arrays that are long enough for each of {@code calls}. */
  public static Fixture of(CallSpec call, Iterable<CallSpec> calls, int wideLimit) {
    long[] lengths = new long[Placement.ARRAYS];
    for (CallSpec other : calls) {
      var placement = new Placement(other);
      Arrays.setAll(lengths, array -> Math.max(lengths[array], placement.length(array)));
    }
    double[][] arrays = new double[Placement.ARRAYS][];
    Arrays.setAll(arrays, array -> new double[(int) lengths[array]]);
    return new Fixture(call, arrays, new double[Placement.ARRAYS][], Optional.empty())
        .fill(wideLimit);
  }

  /** Builds another call's operands in these arrays, with the same views where they fit. */
  public Fixture refill(CallSpec next, int wideLimit) {
    return new Fixture(next, arrays, new double[Placement.ARRAYS][], Optional.of(this))
        .fill(wideLimit);
  }

  /** Returns the same call with a copy of C's array; the other arrays and views are shared. */
  public Fixture withOwnOutput() {
    double[][] own = arrays.clone();
    Arrays.setAll(own, array -> arrays[array] == c.data() ? c.data().clone() : arrays[array]);
    return new Fixture(call, own, snapshots, Optional.of(this));
  }

  private Fixture fill(int wideLimit) {
    for (double[] array : arrays) {
      Arrays.fill(array, call.guards().value());
    }
    new OperandValues(call, wideLimit, a, b, c).write();
    Arrays.setAll(snapshots, array -> arrays[array].clone());
    return this;
  }

  private Matrix view(Operand operand, Optional<Fixture> earlier) {
    Matrix view = placement.view(operand, arrays);
    return earlier.map(old -> old.get(operand)).filter(old -> isSameView(old, view)).orElse(view);
  }

  private static boolean isSameView(Matrix x, Matrix y) {
    return x.data() == y.data()
        && x.offset() == y.offset()
        && x.rows() == y.rows()
        && x.cols() == y.cols()
        && x.rowStride() == y.rowStride()
        && x.colStride() == y.colStride();
  }

  public CallSpec call() {
    return call;
  }

  /** Returns the view that the engine gets. */
  public Matrix get(Operand operand) {
    return operand.pick(a, b, c);
  }

  /** Returns an operand as it was before the call. */
  public Matrix before(Operand operand) {
    return placement.view(operand, snapshots);
  }

  public double[] array(int array) {
    return arrays[array];
  }

  public double[] snapshot(int array) {
    return snapshots[array];
  }

  /** Returns the equation that C must satisfy after the call. */
  public ProductEquation equation() {
    return new ProductEquation(
        call.alpha(), before(Operand.A), before(Operand.B), call.beta(), before(Operand.C), c);
  }
}
