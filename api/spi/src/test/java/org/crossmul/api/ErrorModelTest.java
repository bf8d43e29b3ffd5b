package org.crossmul.api;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ErrorModelTest {
  @Property(seed = "3", tries = 300)
  void theClassicalLimitIsTheLargestThatFitsTheMantissa(@ForAll @IntRange(min = 1) int k) {
    long h = ErrorModel.componentwise().exactIntegerLimit(1, k, 1);
    assertThat(k * h * h + h).isLessThanOrEqualTo(1L << 53);
    assertThat(k * (h + 1) * (h + 1) + h + 1).isGreaterThan(1L << 53);
  }

  @Test
  void theGeneralNormwiseBoundCoversWinogradsFormAtEveryDepth() {
    for (int levels = 0; levels <= 8; levels++) {
      double leaf = 1024 >> levels;
      double higham = Math.pow(18, levels) * (leaf * leaf + 6 * leaf) - 6 * 1024;
      assertThat(ErrorModel.normwise().factor(1024, 1024, 1024)).isGreaterThan(higham);
    }
  }

  @Test
  void aNormwiseEngineIsExactWhileItsBoundIsBelowOne() {
    long h = ErrorModel.normwise("2^20", (m, k, n) -> 0x1p20).exactIntegerLimit(8, 8, 8);
    assertThat(h).isEqualTo(65_535);
  }

  @Test
  void anApproximateOrHugeBoundHasALimitOfZero() {
    assertThat(ErrorModel.approximate("1", (m, k, n) -> 1).exactIntegerLimit(2, 2, 2)).isZero();
    assertThat(ErrorModel.normwise("?", (m, k, n) -> Double.NaN).exactIntegerLimit(2, 2, 2))
        .isZero();
  }
}
