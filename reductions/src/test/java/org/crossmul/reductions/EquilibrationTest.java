package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.DoubleArithmetic;
import org.junit.jupiter.api.Test;

/** A row is scanned four cells at a time, and then the rest. */
class EquilibrationTest {
  private static final int COLS = 7;

  private static Equilibration ofRowWith(int column, double entry) {
    Matrix row = Matrix.zeros(1, COLS);
    row.set(0, (column + 1) % COLS, Double.MIN_VALUE);
    row.set(0, column, entry);
    return Equilibration.ofRows(row, new DoubleArithmetic(new PlainEngine()));
  }

  @Test
  void theLargestEntryOfARowComesBetweenOneAndTwoWhereverItIs() {
    for (int j = 0; j < COLS; j++) {
      for (int exponent : new int[] {-1070, -1023, -1022, 0, 1023}) {
        assertThat(ofRowWith(j, Math.scalb(-1.5, exponent)).cells.get(0, j)).isEqualTo(-1.5);
      }
    }
  }

  @Test
  void anEntryThatIsNotFiniteIsNamedWhereverItIs() {
    for (int j = 0; j < COLS; j++) {
      int column = j;
      assertThatThrownBy(() -> ofRowWith(column, Double.NaN))
          .hasMessageContaining("NaN in row 1, column " + (j + 1));
    }
  }
}
