package org.crossmul.engines.vector;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A compiled kernel keeps its vectors in registers, even after the JVM has used another width. */
class AllocationTest {
  /** Far more calls than the compiler needs to notice every method. */
  private static final int MOST_CALLS = 20_000;

  /**
   * One for each path: small, in place, with a ragged edge, packed, with a vector on either side,
   * and short rows.
   */
  private static final List<int[]> SHAPES =
      List.of(
          new int[] {9, 9, 9},
          new int[] {32, 32, 32},
          new int[] {12, 40, 45},
          new int[] {30, 40, 160},
          new int[] {128, 128, 1},
          new int[] {1, 128, 128},
          new int[] {2000, 2, 2});

  /** Prints the bytes of a warm call for each shape, on the narrowest and on the widest kernels. */
  public static void main(String[] args) {
    for (String spec : List.of("vector:threads=1,bits=128", "vector:threads=1")) {
      for (NumberType type : NumberType.values()) {
        try (AnyEngine engine = Engines.catalog().load(type, EngineSpec.parse(spec))) {
          for (int[] s : SHAPES) {
            long plain =
                warmBytes(call(engine, Matrix.zeros(s[0], s[1]), Matrix.zeros(s[1], s[2]), false));
            long transposed =
                warmBytes(call(engine, Matrix.zeros(s[1], s[0]), Matrix.zeros(s[2], s[1]), true));
            System.out.printf(
                "%s %s %dx%dx%d: %d and %d%n", spec, type, s[0], s[1], s[2], plain, transposed);
          }
        }
      }
    }
  }

  private static Runnable call(AnyEngine engine, Matrix a, Matrix b, boolean transposed) {
    Matrix left = transposed ? a.transpose() : a;
    Matrix right = transposed ? b.transpose() : b;
    Matrix c = Matrix.zeros(left.rows(), right.cols());
    if (engine instanceof FloatEngine floats) {
      FloatMatrix x = transposed ? FloatMatrix.rounded(a).transpose() : FloatMatrix.rounded(a);
      FloatMatrix y = transposed ? FloatMatrix.rounded(b).transpose() : FloatMatrix.rounded(b);
      FloatMatrix z = FloatMatrix.rounded(c);
      return () -> floats.multiply(1, x, y, 1, z);
    }
    return () -> ((MultiplicationEngine) engine).multiply(1, left, right, 1, c);
  }

  private static long warmBytes(Runnable product) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = -1;
    for (int call = 0; call < MOST_CALLS && bytes != 0; call++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      product.run();
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    return bytes;
  }

  @Test
  @Tag("slow")
  void aWarmCallAllocatesNothing() throws IOException {
    // With -Xbatch a call waits for its compilation, so the outcome does not depend on the clock.
    // With UseAVX it does not depend on the CPU: AVX-512 would make a third width.
    String output =
        NewJvm.output(
            getClass(),
            "--add-modules=jdk.incubator.vector",
            "-Dcrossmul.steadyState=true",
            "-Xbatch",
            "-Xmn16m",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:UseAVX=2");

    assertThat(output.lines().filter(line -> line.startsWith("vector:")))
        .hasSize(4 * SHAPES.size())
        .allSatisfy(line -> assertThat(line).endsWith(": 0 and 0"));
  }
}
