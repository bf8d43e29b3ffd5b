package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.crossmul.api.Matrix;
import org.junit.jupiter.api.Test;

/** The passes that borrow an engine's threads are independent, however they are cut. */
class SharedThreadsTest {
  private final Matrix a = Samples.gaussian(123, 123, new Random(1));
  private final ThreeRangesEngine threads = new ThreeRangesEngine();
  private final LinearAlgebra alone = LinearAlgebra.on(new PlainEngine());
  private final LinearAlgebra shared = LinearAlgebra.on(threads);

  @Test
  void theAnswersAreTheSame() {
    assertThat(shared.lup(a).upper().data()).isEqualTo(alone.lup(a).upper().data());
    assertThat(shared.inverse(a).data()).isEqualTo(alone.inverse(a).data());
    assertThat(shared.solve(a, a).data()).isEqualTo(alone.solve(a, a).data());
    assertThat(threads.tasks()).isPositive();
  }

  /** From 129 rows on, threads cut the rows into other blocks, which rounds differently. */
  @Test
  void lookingAheadChoosesTheSamePivots() {
    Matrix large = Samples.gaussian(139, 139, new Random(1));

    assertThat(shared.lup(large).columnOrder()).isEqualTo(alone.lup(large).columnOrder());
    Samples.assertClose(shared.lup(large).upper(), alone.lup(large).upper(), 1e-11);
    assertThat(shared.inverse(large).data()).isEqualTo(shared.lup(large).inverse().data());
  }

  @Test
  void anInverseThatOverflowsInOneRangeIsRefused() {
    Matrix diagonal = Matrix.identity(9);
    diagonal.set(8, 8, 1e-310);

    assertThatThrownBy(() -> shared.inverse(diagonal))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageStartingWith("the inverse has entries beyond the range");
  }

  @Test
  void theFirstEntryThatIsNotFiniteIsNamed() {
    a.set(122, 0, Double.NaN);
    a.set(5, 7, Double.POSITIVE_INFINITY);

    assertThatThrownBy(() -> shared.lup(a)).hasMessageContaining("Infinity in row 6, column 8");
  }
}
