package org.crossmul.harness.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.crossmul.harness.console.UsageException;
import org.crossmul.reports.results.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizesTest {
  @Test
  void rangesDoubleAndSizesAscendOnce() {
    assertThat(Sizes.parse("256, 100x3000x10,48..200,96,8X8×8"))
        .map(Shape::toString)
        .containsExactly("8", "48", "96", "100x3000x10", "192", "256");
  }

  @Test
  void theShapesOfInferenceMixWithOtherSizes() {
    assertThat(Sizes.parse("inference,512"))
        .map(Shape::toString)
        .containsExactly("1x4096x4096", "8x4096x4096", "512", "32x4096x4096", "256x4096x4096");
  }

  @Test
  void aRangeEndsAtTheLargestInt() {
    assertThat(Sizes.parse("1073741824..2147483647")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "0", "-4", "12,", "3x4", "big", "64..32", "0..8", "1.5", "99999999999"})
  void whatIsNoSizeIsRefused(String text) {
    assertThatExceptionOfType(UsageException.class)
        .isThrownBy(() -> Sizes.parse(text))
        .withMessageStartingWith("--sizes: ");
  }
}
