package org.crossmul.testkit;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.crossmul.api.Matrix;

/**
 * Catches writes that are undone before the call returns, which no comparison afterwards can see.
 *
 * <p>It acts as the caller's other threads may: it reads A and B, and it writes to the elements
 * that belong to no operand. An engine that writes such an element back as it found it loses one of
 * those updates.
 */
final class WriteWatcher {
  private static final VarHandle ELEMENT = MethodHandles.arrayElementVarHandle(double[].class);

  private final Fixture fixture;
  private final List<Beat> beats = new ArrayList<>();

  /** The elements of one array that are watched. */
  private static final class Beat {
    final double[] array;
    final double[] snapshot;
    final int[] inputs;
    final int[] guards;

    Beat(Fixture fixture, int index) {
      array = fixture.array(index);
      snapshot = fixture.snapshot(index);
      var cells = new BitSet();
      mark(fixture.get(Operand.A), cells);
      mark(fixture.get(Operand.B), cells);
      inputs = cells.stream().toArray();
      mark(fixture.get(Operand.C), cells);
      cells.flip(0, array.length);
      guards = cells.stream().toArray();
    }

    private void mark(Matrix matrix, BitSet cells) {
      for (int i = 0; matrix.data() == array && i < matrix.rows(); i++) {
        for (int j = 0; j < matrix.cols(); j++) {
          cells.set(matrix.offset() + i * matrix.rowStride() + j * matrix.colStride());
        }
      }
    }
  }

  WriteWatcher(Fixture fixture) {
    this.fixture = fixture;
    for (int array = 0; array < Placement.ARRAYS; array++) {
      beats.add(new Beat(fixture, array));
    }
  }

  /** Patrols until something is seen or {@code done} holds, and then once more. */
  Optional<Observation> watch(BooleanSupplier done) {
    double mark = fixture.call().guards().value();
    for (long round = 1; ; round++) {
      boolean last = done.getAsBoolean();
      for (Beat beat : beats) {
        Optional<Observation> finding = patrol(beat, mark, round + 0.25);
        if (finding.isPresent()) {
          return finding;
        }
      }
      if (last) {
        return Optional.empty();
      }
      mark = round + 0.25;
    }
  }

  private Optional<Observation> patrol(Beat beat, double oldMark, double newMark) {
    for (int index : beat.inputs) {
      double now = (double) ELEMENT.getOpaque(beat.array, index);
      double then = beat.snapshot[index];
      if (!Guards.sameBits(now, then)) {
        return Optional.of(
            Guards.describe(fixture, beat.array, index, then, now, " during the call"));
      }
    }
    for (int index : beat.guards) {
      if (!Guards.sameBits((double) ELEMENT.getOpaque(beat.array, index), oldMark)) {
        String what = " was written during the call, which undid another thread's update";
        return Optional.of(Guards.stray(fixture, beat.array, index, what));
      }
      ELEMENT.setOpaque(beat.array, index, newMark);
    }
    return Optional.empty();
  }
}
