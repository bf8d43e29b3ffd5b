package org.crossmul.engines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;

/** A call on small integers, whose result is exact. The seed decides the layouts and the values. */
public record Call(int m, int k, int n, double alpha, double beta, long seed) {
  /** Returns calls whose sides come from the three arbitraries. */
  public static Arbitrary<Call> sized(
      Arbitrary<Integer> m, Arbitrary<Integer> k, Arbitrary<Integer> n) {
    return Combinators.combine(
            m,
            k,
            n,
            Arbitraries.of(1.0, -1.0, 2.5, 1.0, 0.0),
            Arbitraries.of(0.0, 1.0, -0.5),
            Arbitraries.longs().withoutEdgeCases())
        .as(Call::new);
  }

  /** Returns calls whose sides run from 0 to {@code most}. */
  public static Arbitrary<Call> upTo(int most) {
    return sized(side(0, most), side(0, most), side(0, most));
  }

  /** Returns lengths that are spread evenly. */
  public static Arbitrary<Integer> side(int least, int most) {
    return Arbitraries.integers()
        .between(least, most)
        .withDistribution(RandomDistribution.uniform());
  }

  /** Returns small integers in a random layout, among cells of NaN. */
  public static Matrix view(int rows, int cols, Random random) {
    boolean byRows = random.nextInt(3) > 0;
    int lines = byRows ? rows : cols;
    int length = byRows ? cols : rows;
    int step = random.nextInt(8) == 0 ? 2 : 1;
    int pitch = Math.max(1, length * step + (random.nextBoolean() ? 0 : random.nextInt(9)));
    int offset = random.nextBoolean() ? 0 : random.nextInt(9);
    double[] data = new double[offset + lines * pitch];
    Arrays.fill(data, Double.NaN);
    Matrix view = Matrix.wrap(data, offset, lines, length, pitch, step);
    for (int i = 0; i < lines; i++) {
      for (int j = 0; j < length; j++) {
        view.set(i, j, random.nextInt(19) - 9);
      }
    }
    return byRows ? view : view.transpose();
  }

  /** Returns the same view of a copy of the whole array. */
  public static Matrix cloneView(Matrix of) {
    return Matrix.wrap(
        of.data().clone(), of.offset(), of.rows(), of.cols(), of.rowStride(), of.colStride());
  }

  /** Sets C ← alpha·A·B + beta·C by the definition. */
  public static void define(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.cols(); j++) {
        double sum = 0;
        for (int p = 0; p < a.cols(); p++) {
          sum += a.get(i, p) * b.get(p, j);
        }
        c.set(i, j, alpha * sum + (beta == 0 ? 0 : beta * c.get(i, j)));
      }
    }
  }

  /** Asserts that the two whole arrays agree, except for the sign of a zero. */
  public static void assertSameArray(Matrix actual, Matrix expected) {
    assertThat(unsigned(actual)).isEqualTo(unsigned(expected));
  }

  private static double[] unsigned(Matrix matrix) {
    return Arrays.stream(matrix.data()).map(cell -> cell + 0.0).toArray();
  }

  /** Asserts that the engine gets C exactly, and writes nothing else. */
  public void assertExactIn(AnyEngine engine) {
    Random random = new Random(seed);
    Matrix a = view(m, k, random);
    Matrix b = view(k, n, random);
    Matrix c = view(m, n, random);
    if (beta == 0) {
      c.scale(Double.NaN);
    }
    Matrix oldA = cloneView(a);
    Matrix oldB = cloneView(b);
    Matrix expected = cloneView(c);
    define(alpha, a, b, beta, expected);

    if (engine instanceof FloatEngine floats) {
      FloatMatrix[] views = {inFloats(a), inFloats(b), inFloats(c)};
      floats.multiply((float) alpha, views[0], views[1], (float) beta, views[2]);
      Arrays.setAll(a.data(), i -> views[0].data()[i]);
      Arrays.setAll(b.data(), i -> views[1].data()[i]);
      Arrays.setAll(c.data(), i -> views[2].data()[i]);
    } else {
      ((MultiplicationEngine) engine).multiply(alpha, a, b, beta, c);
    }

    assertSameArray(c, expected);
    assertSameArray(a, oldA);
    assertSameArray(b, oldB);
  }

  private static FloatMatrix inFloats(Matrix of) {
    float[] data = new float[of.data().length];
    for (int i = 0; i < data.length; i++) {
      data[i] = (float) of.data()[i];
    }
    return FloatMatrix.wrap(
        data, of.offset(), of.rows(), of.cols(), of.rowStride(), of.colStride());
  }
}
