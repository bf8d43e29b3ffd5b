package org.crossmul.testkit.internal.cases;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The non-empty shapes that an engine was seen to take. It is asked about a grid of common sizes,
 * and along the lines on which one, two or three sides grow together.
 */
public final class ShapeSurvey {
  /** The most array elements that the test kit gives to a shape of its own choice: 128 MB. */
  public static final long MAX_ELEMENTS = 1 << 24;

  private static final int[] GRID =
      IntStream.concat(
              IntStream.rangeClosed(1, 32),
              IntStream.of(
                  40, 48, 50, 56, 64, 80, 96, 100, 128, 192, 200, 256, 384, 500, 512, 768, 1000,
                  1024))
          .toArray();

  private static final int LONGEST = 1 << 21;

  /** A multiple of most tile sizes. */
  private static final int COMMON_MULTIPLE = 192;

  /** Past this many examples, a shape is kept only if its sides have new orders of magnitude. */
  private static final int ALL_KEPT = 256;

  private final Predicate<ProductShape> takes;
  private final List<BitSet> seen = List.of(new BitSet(), new BitSet(), new BitSet());
  private final BitSet magnitudes = new BitSet();
  private final Set<ProductShape> examples = new LinkedHashSet<>();
  private final List<int[]> sizes;

  ShapeSurvey(Predicate<ProductShape> takes) {
    this.takes = takes;
    for (int m : GRID) {
      for (int k : GRID) {
        for (int n : GRID) {
          ask(new ProductShape(m, k, n));
        }
      }
    }
    askAlongLines(ProductShape.cube(1));
    askAlongLines(ProductShape.cube(COMMON_MULTIPLE));
    examples().stream().findFirst().ifPresent(this::askAlongLines);
    sizes = seen.stream().map(bits -> bits.stream().toArray()).toList();
  }

  private void askAlongLines(ProductShape through) {
    for (int axes = 0b001; axes <= 0b111; axes++) {
      for (int size = 1; size <= LONGEST; size = next(size)) {
        ProductShape shape = through.withEach(axes, size);
        if (shape.cells() > MAX_ELEMENTS) {
          break;
        }
        ask(shape);
      }
    }
  }

  /** Every size to 4096; then odd steps, which reach all residues, and each power of two. */
  private static int next(int size) {
    return Math.min(size + (size >> 11 | 1), 2 * Integer.highestOneBit(size));
  }

  private void ask(ProductShape shape) {
    if (takes.test(shape)) {
      int magnitude = 0;
      for (int axis = 0; axis < ProductShape.AXES; axis++) {
        seen.get(axis).set(shape.size(axis));
        magnitude = magnitude * Integer.SIZE + Integer.numberOfLeadingZeros(shape.size(axis));
      }
      if (examples.size() < ALL_KEPT || !magnitudes.get(magnitude)) {
        examples.add(shape);
        magnitudes.set(magnitude);
      }
    }
  }

  /** Returns the shapes found, or a sample if there are hundreds, the smallest first. */
  public List<ProductShape> examples() {
    return examples.stream().sorted(Comparator.comparingLong(ProductShape::cost)).toList();
  }

  /**
   * Rounds {@code size} up to one that was seen on this axis, or down if there is none, and goes on
   * by {@code steps} such sizes. Zero stays zero.
   */
  public int round(int axis, int size, int steps) {
    int[] known = sizes.get(axis);
    if (size == 0 || known.length == 0) {
      return size;
    }
    int found = Arrays.binarySearch(known, size);
    int index = (found < 0 ? -found - 1 : found) + steps;
    return known[Math.max(0, Math.min(index, known.length - 1))];
  }

  /** Returns the example whose sides differ from those of a non-empty shape by the least factor. */
  Optional<ProductShape> closest(ProductShape to) {
    return examples.stream()
        .min(
            Comparator.comparingDouble(
                shape ->
                    factor(shape.m(), to.m())
                        * factor(shape.k(), to.k())
                        * factor(shape.n(), to.n())));
  }

  private static double factor(int x, int y) {
    return (double) Math.max(x, y) / Math.min(x, y);
  }
}
