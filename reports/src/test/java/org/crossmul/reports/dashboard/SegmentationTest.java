package org.crossmul.reports.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SegmentationTest {
  private static final double LEAST = Math.log(1.1);

  @Test
  void noiseAndShortBurstsAreNoStep() {
    for (int seed = 0; seed < 40; seed++) {
      double[] series = noise(seed, 200);
      for (int i : List.of(0, 50, 51, 120, 198, 199)) {
        series[i] += 0.7;
      }
      assertThat(Segmentation.boundaries(series, LEAST)).containsExactly(0, 200);
    }
  }

  @Test
  void aFifthSlowerIsFoundAtItsCommitEvenIfSoonFixed() {
    for (int seed = 0; seed < 40; seed++) {
      double[] series = noise(seed, 200);
      IntStream.concat(IntStream.range(80, 86), IntStream.range(197, 200))
          .forEach(i -> series[i] += Math.log(1.2));
      assertThat(Segmentation.boundaries(series, LEAST)).containsExactly(0, 80, 86, 197, 200);
    }
  }

  @Test
  void aSmallStepIsIgnoredHoweverClear() {
    assertThat(
            Segmentation.boundaries(
                IntStream.range(0, 100).mapToDouble(i -> i < 50 ? 0 : 0.08).toArray(), LEAST))
        .containsExactly(0, 100);
  }

  private static double[] noise(int seed, int length) {
    var random = new Random(seed);
    return DoubleStream.generate(() -> 0.02 * random.nextGaussian()).limit(length).toArray();
  }
}
