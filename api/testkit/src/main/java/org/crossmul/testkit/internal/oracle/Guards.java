package org.crossmul.testkit.internal.oracle;

import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.testkit.Failure;
import org.crossmul.testkit.internal.cases.Fixture;
import org.crossmul.testkit.internal.cases.Formats;
import org.crossmul.testkit.internal.cases.MatrixScans;
import org.crossmul.testkit.internal.cases.Operand;
import org.crossmul.testkit.internal.cases.Placement;
import org.crossmul.testkit.internal.oracle.Observation.Symptom;

/** Finds elements outside C that a call has changed, bit for bit. */
public final class Guards {
  private Guards() {}

  public static Optional<Observation> inspect(Fixture fixture) {
    Matrix c = fixture.c;
    for (int array = 0; array < Placement.ARRAYS; array++) {
      double[] now = fixture.array(array);
      double[] then = fixture.snapshot(array);
      int index = now == c.data() ? changeAround(c, then) : change(now, then, 0, now.length);
      if (index >= 0) {
        return Optional.of(describe(fixture, now, index, then[index], now[index], ""));
      }
    }
    return Optional.empty();
  }

  /** Returns the first change in the gaps between C's cells, or −1. */
  private static int changeAround(Matrix c, double[] then) {
    Matrix lines = MatrixScans.alongMemory(c);
    boolean solid = lines.colStride() == 1;
    int runs = solid ? Math.min(1, lines.cols()) : lines.cols();
    int gap = 0;
    for (int i = 0; i < lines.rows(); i++) {
      for (int run = 0; run < runs; run++) {
        int start = lines.offset() + i * lines.rowStride() + run * lines.colStride();
        int index = change(c.data(), then, gap, start);
        if (index >= 0) {
          return index;
        }
        gap = start + (solid ? lines.cols() : 1);
      }
    }
    return change(c.data(), then, gap, then.length);
  }

  private static int change(double[] now, double[] then, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!sameBits(now[i], then[i])) {
        return i;
      }
    }
    return -1;
  }

  static boolean sameBits(double x, double y) {
    return Double.doubleToRawLongBits(x) == Double.doubleToRawLongBits(y);
  }

  /** Describes a changed element; {@code when} ends the sentence. */
  static Observation describe(
      Fixture fixture, double[] array, int index, double then, double now, String when) {
    String change =
        Double.isNaN(then) && Double.isNaN(now)
            ? " was read, put through arithmetic and written back"
            : " changed from "
                + Formats.number(fixture.type(), then)
                + " to "
                + Formats.number(fixture.type(), now);
    for (Operand input : new Operand[] {Operand.A, Operand.B}) {
      Matrix matrix = fixture.get(input);
      for (int i = 0; matrix.data() == array && i < matrix.rows(); i++) {
        int rest = index - matrix.offset() - i * matrix.rowStride();
        int j = rest / matrix.colStride();
        if (rest >= 0 && rest % matrix.colStride() == 0 && j < matrix.cols()) {
          var cell = new Failure.Cell(input.name(), i, j, then, now, 0, fixture.type());
          String evidence = input + "[" + i + "," + j + "]" + change + when;
          return Observation.of(Symptom.CHANGED_INPUT, evidence, Optional.of(cell));
        }
      }
    }
    return stray(fixture, array, index, change + when);
  }

  /** Says that {@code what} happened to an element that belongs to no operand. */
  static Observation stray(Fixture fixture, double[] array, int index, String what) {
    Operand input = fixture.a.data() == array ? Operand.A : Operand.B;
    Operand owner = fixture.c.data() == array ? Operand.C : input;
    Matrix view = fixture.get(owner);
    String evidence =
        Formats.format(
            "element %d of %s's array (offset %d, strides %d and %d) is in no operand, but it%s",
            index, owner, view.offset(), view.rowStride(), view.colStride(), what);
    return Observation.of(Symptom.STRAY_WRITE, evidence, Optional.empty());
  }
}
