package org.crossmul.testkit.internal.oracle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.crossmul.api.Matrix;
import org.crossmul.testkit.internal.cases.Fixture;
import org.crossmul.testkit.internal.cases.Placement;

/**
 * Catches writes that are undone before the call returns, which no comparison afterwards can see.
 *
 * <p>It acts as the caller's other threads may: it reads A and B, and it writes to the elements
 * that belong to no operand. An engine that writes such an element back as it found it loses one of
 * those updates.
 */
public final class WriteWatcher {
  /** The marks repeat after this many rounds, so that a float holds each. */
  private static final int MARKS = 1 << 20;

  private final Fixture fixture;
  private final List<WatchedArray> arrays = new ArrayList<>();

  /** The elements of one array that are watched. */
  private static final class WatchedArray {
    final int number;
    final double[] array;
    final double[] snapshot;
    final int[] inputs;
    final int[] guards;

    WatchedArray(Fixture fixture, int index) {
      number = index;
      array = fixture.array(index);
      snapshot = fixture.snapshot(index);
      var cells = new BitSet();
      mark(fixture.a, cells);
      mark(fixture.b, cells);
      inputs = cells.stream().toArray();
      mark(fixture.c, cells);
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

  public WriteWatcher(Fixture fixture) {
    this.fixture = fixture;
    for (int array = 0; array < Placement.ARRAYS; array++) {
      arrays.add(new WatchedArray(fixture, array));
    }
  }

  /** Scans the arrays until a write is seen or {@code done} holds, and then once more. */
  public Optional<Observation> watch(BooleanSupplier done) {
    for (long round = 0; ; round++) {
      boolean last = done.getAsBoolean();
      for (WatchedArray watched : arrays) {
        Optional<Observation> observation = scan(watched, round);
        if (observation.isPresent()) {
          return observation;
        }
      }
      if (last) {
        return Optional.empty();
      }
    }
  }

  private static float mark(long round) {
    return round % MARKS + 0.25f;
  }

  private Optional<Observation> scan(WatchedArray watched, long round) {
    for (int index : watched.inputs) {
      double now = fixture.readShared(watched.number, index);
      double then = watched.snapshot[index];
      if (!Guards.sameBits(now, then)) {
        return Optional.of(
            Guards.describe(fixture, watched.array, index, then, now, " during the call"));
      }
    }
    for (int index : watched.guards) {
      double left = round == 0 ? watched.snapshot[index] : mark(round - 1);
      if (!Guards.sameBits(fixture.readShared(watched.number, index), left)) {
        String what = " was written during the call, which undid another thread's update";
        return Optional.of(Guards.stray(fixture, watched.array, index, what));
      }
      fixture.writeShared(watched.number, index, mark(round));
    }
    return Optional.empty();
  }
}
