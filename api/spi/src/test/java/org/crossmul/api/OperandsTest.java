package org.crossmul.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class OperandsTest {
  private final double[] shared = new double[200];

  @Provide
  Arbitrary<Matrix> views() {
    Arbitrary<Integer> size = Arbitraries.integers().between(0, 6);
    Arbitrary<Integer> stride = Arbitraries.of(1, 1, 1, 2, 3, 5, 5, 7);
    return Combinators.combine(Arbitraries.integers().between(0, 25), size, size, stride, stride)
        .as((offset, rows, cols, rs, cs) -> Matrix.wrap(shared, offset, rows, cols, rs, cs));
  }

  @Property(seed = "2", tries = 30_000)
  void overlapIsDecidedExactly(@ForAll("views") Matrix x, @ForAll("views") Matrix y) {
    assertThat(Overlap.between(x, y)).isEqualTo(!Collections.disjoint(indices(x), indices(y)));
    assertThat(Overlap.withItself(x)).isEqualTo(Set.copyOf(indices(x)).size() < indices(x).size());
  }

  private static List<Integer> indices(Matrix m) {
    List<Integer> indices = new ArrayList<>();
    for (int i = 0; i < m.rows(); i++) {
      for (int j = 0; j < m.cols(); j++) {
        indices.add(m.offset() + i * m.rowStride() + j * m.colStride());
      }
    }
    return indices;
  }

  @Test
  void cMayLieBesideItsOperandsButNotOnThem() {
    Matrix whole = Matrix.zeros(4, 4);
    Matrix a = whole.block(0, 0, 2, 2);
    assertThatCode(() -> Operands.check(a, a, whole.block(0, 2, 2, 2))).doesNotThrowAnyException();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Operands.check(Matrix.zeros(2, 2), a, whole.block(1, 1, 2, 2)))
        .withMessage("C shares a cell with B");
  }

  @Test
  void shapesThatDoNotMatchAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Operands.check(Matrix.zeros(2, 3), Matrix.zeros(2, 2), Matrix.zeros(2, 2)))
        .withMessage("shapes do not match: A is 2x3, B is 2x2, C is 2x2");
  }
}
