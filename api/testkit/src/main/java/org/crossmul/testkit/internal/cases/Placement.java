package org.crossmul.testkit.internal.cases;

import java.util.List;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;

/** Where the operands of a call lie: in which of up to three arrays, and with what strides. */
public final class Placement {
  public static final int ARRAYS = 3;

  /** Operands get a common pitch (line distance) unless it takes this many times more memory. */
  private static final int MAX_INFLATION = 3;

  private static final int FREE_ELEMENTS = 4096;

  private final Slot a;
  private final Slot b;
  private final Slot c;

  Placement(CallSpec call) {
    a = new Slot(call, Operand.A, 0);
    b = new Slot(call, Operand.B, 1);
    c = new Slot(call, Operand.C, 2);
    switch (call.sharing()) {
      case NONE -> {}
      case ALIASED -> overlay(0);
      case SHIFTED -> overlay(1);
      case ALIASED_THEN_C -> {
        overlay(0);
        c.moveTo(a.array, Math.max(a.end(), b.end()) + c.offset);
      }
      case A_BY_B -> sideBySide(List.of(a, b));
      case C_BY_A -> sideBySide(List.of(c, a));
      case C_BY_B -> sideBySide(List.of(b, c));
      case BESIDE -> sideBySide(List.of(a, c, b));
      case STACKED -> stack(List.of(c, a, b));
      case WOVEN -> List.of(a, b, c).forEach(Slot::weave);
    }
  }

  /** Whether Java can make the arrays of this call. */
  static boolean fits(CallSpec call) {
    // Each slot alone is checked first, so that nothing computed from it overflows a long.
    return new Placement(call.with(draft -> draft.sharing = Sharing.NONE)).fits()
        && new Placement(call).fits();
  }

  /** Returns the length of this call's arrays together. */
  public static long elements(CallSpec call) {
    return IntStream.range(0, ARRAYS).mapToLong(new Placement(call)::length).sum();
  }

  private boolean fits() {
    return List.of(a, b, c).stream()
        .allMatch(s -> s.pitch <= Matrix.MAX_CELLS && length(s.array) <= Matrix.MAX_CELLS);
  }

  /** Returns the length that an array needs, which is 0 if it is not used. */
  long length(int array) {
    return Math.max(a.length(array), Math.max(b.length(array), c.length(array)));
  }

  /** Returns an operand as a view of one of {@code arrays}. */
  Matrix view(Operand operand, double[][] arrays) {
    Slot slot = operand.pick(a, b, c);
    Matrix lines =
        Matrix.wrap(
            arrays[slot.array],
            (int) slot.offset,
            slot.lines,
            slot.width,
            (int) slot.pitch,
            (int) slot.step);
    return slot.layout.transposed() ? lines.transpose() : lines;
  }

  private void overlay(int shift) {
    setPitchIfAffordable(List.of(a, b), Math.max(a.pitch, b.pitch));
    b.moveTo(a.array, a.offset + shift * (a.pitch + a.step));
  }

  private static void sideBySide(List<Slot> slots) {
    long[] widths = slots.stream().mapToLong(slot -> slot.pitch).toArray();
    if (!setPitchIfAffordable(slots, slots.stream().mapToLong(slot -> slot.pitch).sum())) {
      stack(slots);
      return;
    }
    for (int i = 1; i < slots.size(); i++) {
      Slot left = slots.get(i - 1);
      slots.get(i).moveTo(left.array, left.offset + widths[i - 1]);
    }
  }

  private static void stack(List<Slot> slots) {
    for (int i = 1; i < slots.size(); i++) {
      Slot above = slots.get(i - 1);
      slots.get(i).moveTo(above.array, above.end() + slots.get(i).offset);
    }
  }

  private static boolean setPitchIfAffordable(List<Slot> slots, long pitch) {
    long apart = 0;
    double together = 0;
    for (Slot slot : slots) {
      apart += slot.lines * slot.pitch;
      together = Math.max(together, (double) slot.lines * pitch);
    }
    if (together > MAX_INFLATION * apart + FREE_ELEMENTS) {
      return false;
    }
    slots.forEach(slot -> slot.pitch = pitch);
    return true;
  }

  /** One operand's place: {@code lines} lines of {@code width} cells. */
  private static final class Slot {
    final OperandLayout layout;
    final int lines;
    final int width;
    int array;
    long offset;
    long pitch;
    long step;

    Slot(CallSpec call, Operand operand, int array) {
      this.array = array;
      layout = call.layout(operand);
      int rows = operand.rows(call.shape());
      int cols = operand.cols(call.shape());
      lines = layout.transposed() ? cols : rows;
      width = layout.transposed() ? rows : cols;
      offset = layout.offset();
      step = layout.step();
      pitch = Math.max(1, width) * step + layout.padding();
    }

    void moveTo(int newArray, long newOffset) {
      array = newArray;
      offset = newOffset;
    }

    /** Moves to every third element of array 0, shifted by the index of this slot's own array. */
    void weave() {
      moveTo(0, offset * ARRAYS + array);
      pitch *= ARRAYS;
      step *= ARRAYS;
    }

    /** Returns the index after the last cell. */
    long end() {
      boolean empty = lines == 0 || width == 0;
      return empty ? offset : offset + (lines - 1) * pitch + (width - 1) * step + 1;
    }

    long length(int inArray) {
      return array == inArray ? end() + layout.tail() : 0;
    }
  }
}
