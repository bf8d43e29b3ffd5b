package org.crossmul.peers.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The copy into native memory must not hide what a faulty library does there. */
class NativeProductTest {
  @ParameterizedTest
  @EnumSource
  void aCorrectLibraryGivesTheProductAndFreesItsMemory(NumberType type) {
    var blas = new HeapBlas(type, operands -> {});

    assertThat(blas.square()).containsExactly(0, 7, 10, 0, 0, 0, 15, 22, 0, 0);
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
    Map.of(NumberType.FLOAT64, "dgemm", NumberType.FLOAT32, "sgemm")
        .forEach(
            (type, routine) -> {
              var blas = new HeapBlas(type, operands -> operands.get(operand).set(index, 0));

              assertThatThrownBy(blas::square).hasMessageContaining(routine + " wrote " + where);
              assertThat(blas.live).isZero();
            });
  }

  @ParameterizedTest
  @EnumSource
  void aStrayReadMakesTheResultNan(NumberType type) {
    var blas = new HeapBlas(type, operands -> operands.get(2).set(0, 0 * operands.get(0).get(4)));

    assertThat(blas.square()[1]).isNaN();
  }

  @ParameterizedTest
  @EnumSource
  void aPreparedCallGivesTheLibraryATransposedOperandAsItLies(NumberType type) {
    var blas = new HeapBlas(type, operands -> {});

    try (var call =
        blas.prepare(
            blas.matrix(Matrix.zeros(1, 2)), blas.matrix(Matrix.zeros(3, 2)).transpose())) {
      call.run();
    }

    assertThat(blas.calls).containsExactly(new Gemm(true, false, true, 1, 3, 2, 2, 2, 3));
  }

  private record Cursor(StridedMatrix memory, int start) {
    double get(int index) {
      return Views.get(memory, 0, start + index);
    }

    void set(int index, double value) {
      Views.set(memory, 0, start + index, value);
    }
  }

  /** C = A·B for row-major operands, and then a fault. */
  private static final class HeapBlas extends BlasEngine<StridedMatrix>
      implements NativeBlas<Cursor> {
    private final NumberType type;
    private final Consumer<List<Cursor>> fault;
    final List<Gemm> calls = new ArrayList<>();
    int live;

    HeapBlas(NumberType type, Consumer<List<Cursor>> fault) {
      this.type = type;
      this.fault = fault;
    }

    StridedMatrix matrix(Matrix cells) {
      return type == NumberType.FLOAT32 ? FloatMatrix.rounded(cells) : cells;
    }

    /** Squares a 2×2 matrix into a block of a 2×5 one, and returns the ten cells. */
    double[] square() {
      StridedMatrix a = matrix(Matrix.of(new double[][] {{1, 2}, {3, 4}}));
      StridedMatrix wide = matrix(Matrix.zeros(2, 5));
      multiply(1, a, a, 0, wide.block(0, 1, 2, 2));
      return IntStream.range(0, 10).mapToDouble(i -> Views.get(wide, i / 5, i % 5)).toArray();
    }

    @Override
    protected PreparedCall<StridedMatrix> bind(
        double alpha, StridedMatrix a, StridedMatrix b, double beta, StridedMatrix c) {
      return new NativeProduct<>(this, alpha, a, b, beta, c);
    }

    @Override
    public String name() {
      return Gemm.routine(type);
    }

    @Override
    public Runnable gemm(Gemm g, double alpha, Cursor a, Cursor b, double beta, Cursor c) {
      return () -> compute(g, a, b, c);
    }

    private void compute(Gemm g, Cursor a, Cursor b, Cursor c) {
      calls.add(g);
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
    public NativeArray<Cursor> allocate(String operand, long length) {
      StridedMatrix memory = matrix(Matrix.zeros(1, (int) length));
      live++;
      return new NativeArray<>() {
        @Override
        public Cursor at(long index) {
          return new Cursor(memory, (int) index);
        }

        @Override
        public void write(long index, Object source, int from, int count) {
          System.arraycopy(source, from, Views.data(memory), (int) index, count);
        }

        @Override
        public void read(long index, Object target, int from, int count) {
          System.arraycopy(Views.data(memory), (int) index, target, from, count);
        }

        @Override
        public void close() {
          live--;
        }
      };
    }
  }
}
