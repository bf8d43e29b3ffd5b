package org.crossmul.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MatrixTest {
  private static double[] counting(int length) {
    return IntStream.range(0, length).asDoubleStream().toArray();
  }

  @Test
  void aCellIsAtTheOffsetPlusBothStrides() {
    Matrix view = Matrix.wrap(counting(30), 3, 2, 3, 10, 2);
    assertThat(view.toArray()).isDeepEqualTo(new double[][] {{3, 5, 7}, {13, 15, 17}});
  }

  @Test
  void blocksAndTransposesShareTheirCells() {
    Matrix whole = Matrix.zeros(3, 4);
    whole.block(1, 1, 2, 3).transpose().set(2, 0, 9);
    assertThat(whole.get(1, 3)).isEqualTo(9);
  }

  @Test
  void ofAndCopyShareNothing() {
    double[][] rows = {{1, 2}, {3, 4}};
    Matrix matrix = Matrix.of(rows);
    Matrix copy = matrix.transpose().copy();
    rows[0][1] = 0;
    matrix.set(1, 0, 0);
    assertThat(matrix.get(0, 1)).isEqualTo(2);
    assertThat(copy.data()).containsExactly(1, 3, 2, 4);
  }

  @Test
  void emptyMatricesHavePositiveStridesAndBlocksAtTheEdge() {
    assertThat(Matrix.zeros(3, 0).rowStride()).isPositive();
    assertThat(Matrix.of(new double[0][]).isEmpty()).isTrue();
    assertThat(Matrix.zeros(2, 2).block(2, 2, 0, 0).offset()).isZero();
  }

  @Test
  void aViewCannotReachPastItself() {
    Matrix block = Matrix.zeros(4, 4).block(0, 0, 2, 2);
    assertThatIndexOutOfBoundsException().isThrownBy(() -> block.get(0, 2));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> block.set(-1, 0, 1));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> block.block(1, 1, 2, 1));
  }

  @Test
  void impossibleMatricesAreRefused() {
    double[] data = new double[6];
    assertThatIllegalArgumentException().isThrownBy(() -> Matrix.wrap(data, 1, 2, 3, 3, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Matrix.wrap(data, -1, 1, 1, 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Matrix.wrap(data, 0, 2, 3, 0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Matrix.wrap(data, 0, 5, 1, 1 << 30, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Matrix.zeros(65536, 65536));
    assertThatIllegalArgumentException().isThrownBy(() -> Matrix.zeros(-1, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matrix.of(new double[][] {{1, 2}, {3}}))
        .withMessageContaining("row 1");
  }

  @Test
  void scalingByZeroClearsNanAndLeavesTheGapsAlone() {
    double[] data = {Double.NaN, 1, Double.NaN, 1};
    Matrix.wrap(data, 0, 1, 2, 4, 2).scale(0);
    assertThat(data).containsExactly(0, 1, 0, 1);
  }

  @Property(seed = "1", tries = 200)
  void copyingAndScalingAgreeWithGetInEveryLayout(
      @ForAll @IntRange(max = 70) int rows,
      @ForAll @IntRange(max = 70) int cols,
      @ForAll boolean sourceByColumns,
      @ForAll boolean targetByColumns) {
    Matrix source = laidOut(rows, cols, sourceByColumns);
    Matrix target = laidOut(rows, cols, targetByColumns);
    target.scale(0);
    target.copyFrom(source);
    target.scale(-2);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        assertThat(target.get(i, j)).isEqualTo(-2 * source.get(i, j));
      }
    }
  }

  private static Matrix laidOut(int rows, int cols, boolean byColumns) {
    Matrix whole = Matrix.wrap(counting(75 * 75), 0, 75, 75, 75, 1);
    return (byColumns ? whole.transpose() : whole).block(2, 3, rows, cols);
  }
}
