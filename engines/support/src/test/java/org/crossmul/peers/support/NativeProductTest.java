package org.crossmul.peers.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import org.crossmul.api.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The copy into native memory must not hide what a faulty library does there. */
class NativeProductTest {
  private final Matrix a = Matrix.of(new double[][] {{1, 2}, {3, 4}});
  private final Matrix c = Matrix.zeros(2, 5).block(0, 1, 2, 2);

  @Test
  void aCorrectLibraryGivesTheProductAndFreesItsMemory() {
    var blas = new HeapBlas(operands -> {});

    NativeProduct.multiply(blas, 1, a, a, 0, c);

    assertThat(c.data()).containsExactly(0, 7, 10, 0, 0, 0, 15, 22, 0, 0);
    assertThat(blas.live).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, to A",
    "0, 4, to A",
    "1, -1, to B",
    "2, -1, beside C",
    "2, 2, beside C",
    "2, 7, beside C"
  })
  void aStrayWriteIsReported(int operand, int index, String where) {
    var blas = new HeapBlas(operands -> operands.get(operand).set(index, 0));

    assertThatThrownBy(() -> NativeProduct.multiply(blas, 1, a, a, 0, c))
        .hasMessageContaining("dgemm wrote " + where);
    assertThat(blas.live).isZero();
  }

  @Test
  void aStrayReadMakesTheResultNan() {
    var blas = new HeapBlas(operands -> operands.get(2).set(0, 0 * operands.get(0).get(4)));

    NativeProduct.multiply(blas, 1, a, a, 0, c);

    assertThat(c.get(0, 0)).isNaN();
  }

  private static final class Cursor {
    final double[] memory;
    final int start;

    Cursor(double[] memory, int start) {
      this.memory = memory;
      this.start = start;
    }

    double get(int index) {
      return memory[start + index];
    }

    void set(int index, double value) {
      memory[start + index] = value;
    }
  }

  /** C = A·B for row-major operands, and then a fault. */
  private static final class HeapBlas implements NativeBlas<Cursor> {
    private final Consumer<List<Cursor>> fault;
    int live;

    HeapBlas(Consumer<List<Cursor>> fault) {
      this.fault = fault;
    }

    @Override
    public void dgemm(Gemm g, double alpha, Cursor a, Cursor b, double beta, Cursor c) {
      for (int i = 0; i < g.m(); i++) {
        for (int j = 0; j < g.n(); j++) {
          double sum = 0;
          for (int p = 0; p < g.k(); p++) {
            sum += a.get(i * g.lda() + p) * b.get(p * g.ldb() + j);
          }
          c.set(i * g.ldc() + j, sum);
        }
      }
      fault.accept(List.of(a, b, c));
    }

    @Override
    public NativeArray<Cursor> allocate(long length) {
      double[] memory = new double[(int) length];
      live++;
      return new NativeArray<>() {
        @Override
        public Cursor at(long index) {
          return new Cursor(memory, (int) index);
        }

        @Override
        public void write(long index, double[] source, int from, int count) {
          System.arraycopy(source, from, memory, (int) index, count);
        }

        @Override
        public void read(long index, double[] target, int from, int count) {
          System.arraycopy(memory, (int) index, target, from, count);
        }

        @Override
        public void close() {
          live--;
        }
      };
    }
  }
}
