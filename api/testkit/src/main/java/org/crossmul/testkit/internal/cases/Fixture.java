package org.crossmul.testkit.internal.cases;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;
import org.jspecify.annotations.Nullable;

/**
 * The operands of one call in their guarded arrays, and the arrays as they were before it. These
 * hold doubles for either number type; a float32 engine is called on {@link FloatOperands}.
 */
public final class Fixture {

  private static final VarHandle DOUBLE = MethodHandles.arrayElementVarHandle(double[].class);
  private static final VarHandle FLOAT = MethodHandles.arrayElementVarHandle(float[].class);

  private final NumberType type;
  private final @Nullable FloatOperands floats;
  private final CallSpec call;
  private final Placement placement;
  private final double[][] arrays;
  private final double[][] snapshots;
  public final Matrix a;
  public final Matrix b;
  public final Matrix c;

  private Fixture(
      NumberType type,
      CallSpec call,
      double[][] arrays,
      double[][] snapshots,
      Optional<Fixture> earlier) {
    this.type = type;
    this.call = call;
    this.placement = new Placement(call);
    this.arrays = arrays;
    this.snapshots = snapshots;
    a = view(Operand.A, earlier);
    Matrix right = view(Operand.B, earlier);
    // A·A is passed in two ways: as one object twice, and as two equal views.
    b = isSameView(a, right) && call.seed() % 2 == 0 ? a : right;
    c = view(Operand.C, earlier);
    FloatOperands reused = earlier.map(old -> old.floats).orElse(null);
    floats =
        type == NumberType.FLOAT32 ? new FloatOperands(arrays, List.of(a, b, c), reused) : null;
  }

  /** Builds the operands in new arrays that are long enough for each of {@code calls}. */
  public static Fixture of(CallSpec call, Iterable<CallSpec> calls, ValueRange range) {
    long[] lengths = new long[Placement.ARRAYS];
    for (CallSpec other : calls) {
      var placement = new Placement(other);
      Arrays.setAll(lengths, array -> Math.max(lengths[array], placement.length(array)));
    }
    double[][] arrays = new double[Placement.ARRAYS][];
    Arrays.setAll(arrays, array -> new double[(int) lengths[array]]);
    return new Fixture(range.type(), call, arrays, new double[Placement.ARRAYS][], Optional.empty())
        .fill(range);
  }

  /** Builds another call's operands in these arrays, with the same views where they fit. */
  public Fixture refill(CallSpec next, ValueRange range) {
    return new Fixture(type, next, arrays, new double[Placement.ARRAYS][], Optional.of(this))
        .fill(range);
  }

  /** Returns the same call with a copy of C's array; the other arrays and views are shared. */
  public Fixture withOwnOutput() {
    double[][] own = arrays.clone();
    Arrays.setAll(own, array -> arrays[array] == c.data() ? c.data().clone() : arrays[array]);
    var copy = new Fixture(type, call, own, snapshots, Optional.of(this));
    copy.round();
    return copy;
  }

  private void round() {
    if (floats != null) {
      floats.round();
    }
  }

  private Fixture fill(ValueRange range) {
    for (double[] array : arrays) {
      Arrays.fill(array, call.guards().value());
    }
    new OperandValues(call, range, a, b, c).write();
    round();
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

  public NumberType type() {
    return type;
  }

  /** Makes the call on an engine of this fixture's type. */
  public void multiply(AnyEngine engine) {
    if (floats == null) {
      ((MultiplicationEngine) engine).multiply(call.alpha(), a, b, call.beta(), c);
    } else {
      ((FloatEngine) engine)
          .multiply(
              (float) call.alpha(),
              floats.view(a),
              floats.view(b),
              (float) call.beta(),
              floats.view(c));
    }
  }

  /** Makes the arrays show all that the engine has written so far. */
  public void readBack() {
    if (floats != null) {
      floats.readBack();
    }
  }

  /** Gives C its values from before the call. */
  public void restoreOutput() {
    c.copyFrom(before(Operand.C));
    if (floats != null) {
      floats.write(c);
    }
  }

  /** Reads an element of the engine's own array, while a call may be running. */
  public double readShared(int array, int index) {
    return floats == null
        ? (double) DOUBLE.getOpaque(arrays[array], index)
        : FloatOperands.widen((float) FLOAT.getOpaque(floats.array(array), index));
  }

  /** Writes an element of the engine's own array, while a call may be running. */
  public void writeShared(int array, int index, float value) {
    if (floats == null) {
      DOUBLE.setOpaque(arrays[array], index, (double) value);
    } else {
      FLOAT.setOpaque(floats.array(array), index, value);
    }
  }

  /** Returns an operand's view of the arrays. */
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
        type,
        type.round(call.alpha()),
        before(Operand.A),
        before(Operand.B),
        type.round(call.beta()),
        before(Operand.C),
        c);
  }
}
