package org.crossmul.peers.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GemmTest {
  private final double[] cells = new double[200];

  @Test
  void blocksAndTransposesNeedNoCopy() {
    Matrix a = Matrix.wrap(cells, 3, 2, 4, 10, 1);
    Matrix b = Matrix.wrap(cells, 50, 4, 3, 1, 7);
    Matrix c = Matrix.wrap(cells, 100, 2, 3, 5, 1);

    assertThat(Stream.of(a, b, c)).allMatch(x -> Gemm.addressable(x) == x);
    assertThat(Gemm.of(a, b, c)).isEqualTo(new Gemm(true, false, true, 2, 3, 4, 10, 7, 5));
    assertThat(Gemm.of(a, b, c).columnMajor())
        .isEqualTo(new Gemm(false, true, false, 3, 2, 4, 7, 10, 5));
  }

  @ParameterizedTest
  @CsvSource({"20, 2", "2, 1", "1, 1"})
  void spreadCellsAndOverlappingLinesAreCopied(int rowStride, int colStride) {
    Matrix x = Matrix.wrap(cells, 0, 3, 3, rowStride, colStride);

    assertThat(Gemm.addressable(x).data()).isNotSameAs(cells);
  }

  @ParameterizedTest
  @CsvSource({"1, 5, 1, 1, 5", "1, 5, 1, 3, 3", "5, 1, 1, 9, 1", "4, 0, 9, 9, 1", "0, 4, 1, 1, 4"})
  void aStrideThatIsNeverUsedDoesNotReachBlas(
      int rows, int cols, int rowStride, int colStride, int leading) {
    assertThat(Gemm.leadingDimension(Matrix.wrap(cells, 0, rows, cols, rowStride, colStride)))
        .isEqualTo(leading);
  }
}
