package org.crossmul.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import org.crossmul.io.MatrixFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Known figures for matrices of the SuiteSparse collection, from the file to the printed text. */
@Tag("slow")
class PublicMatricesTest {
  private static final Path MATRICES = Path.of(System.getProperty("crossmul.data", ""), "matrices");

  @TempDir Path folder;

  @BeforeAll
  static void requireData() {
    assumeTrue(Files.isDirectory(MATRICES) || Boolean.getBoolean("crossmul.data.required"));
  }

  private static Path file(String name) {
    return MATRICES.resolve(name + ".mtx");
  }

  private static ComputeRun compute(String words, String name) {
    return ComputeRun.of("", words, file(name));
  }

  private double frobeniusNorm(Path result) {
    return Math.sqrt(Arrays.stream(MatrixFiles.read(result).data()).map(x -> x * x).sum());
  }

  @ParameterizedTest
  @CsvSource({
    "west0067, -1, -4.38992227, 130",
    "west0479, 1, 133.596625, 3.3e11",
    "494_bus, 1, 707.20775426, 2.4e6",
    "olm1000, 1, 2053.74157776, 1.5e6"
  })
  void determinantAndCondition(String name, int sign, double log10, double condition) {
    ComputeRun outcome = compute("det", name);
    BigDecimal det = new BigDecimal(outcome.result());
    int exponent = det.precision() - det.scale();

    assertThat(det.signum()).isEqualTo(sign);
    assertThat(Math.log10(det.abs().scaleByPowerOfTen(-exponent).doubleValue()) + exponent)
        .isCloseTo(log10, within(1e-6));
    assertThat(outcome.remark("condition estimate")).isCloseTo(condition, withinPercentage(25));
  }

  @ParameterizedTest
  @CsvSource({
    "west0067, 21.25392522146",
    "west0479, 3.170995157520e8",
    "494_bus, 1.289839209957e9",
    "olm1000, 1.094262167751e10",
    "gent113, 106.6020637699"
  })
  void square(String name, double norm) {
    Path result = folder.resolve("square.npy");
    ComputeRun outcome = ComputeRun.of("", "multiply", file(name), file(name), "-o", result);

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(frobeniusNorm(result)).isCloseTo(norm, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "west0067, 67, 50.441437545, 1e-8",
    "west0479, 479, 1.0477e6, 100",
    "494_bus, 494, 83.090232, 1e-5",
    "olm1000, 1000, 43.881645, 1e-5",
    "ash219, 85, 4.6850169780, 1e-9",
    "lp_afiro, 27, 4.0526995704, 1e-9",
    "gent113, 107, 35.659121087, 1e-8"
  })
  void pseudoInverseAndRank(String name, int rank, double norm, double slack) {
    Path result = folder.resolve("pinv.npy");
    ComputeRun outcome = ComputeRun.of("", "pinv", file(name), "-o", result);

    assertThat(outcome.remark("rank")).isEqualTo(rank);
    assertThat(outcome.err()).doesNotContain("the residual is");
    assertThat(frobeniusNorm(result)).isCloseTo(norm, within(slack));
  }

  @ParameterizedTest
  @CsvSource({
    "karate, 24, 1156, 1156, 2702, 5",
    "Erdos971, 413, 184049, 184088, 738370, 11",
    "GD98_a, 14, 241, 275, 510, 4",
    "Ragusa16, 18, 380, 389, 800, 5",
    "gent113, 107, 10013, 10013, 51973, 11"
  })
  void graphs(String name, String rank, int ones, int finite, int sum, int longest) {
    LongSummaryStatistics distances =
        Arrays.stream(compute("distances", name).values())
            .filter(Double::isFinite)
            .mapToLong(Math::round)
            .summaryStatistics();

    assertThat(compute("rank", name).result()).isEqualTo(rank);
    assertThat(Arrays.stream(compute("closure", name).values()).sum()).isEqualTo(ones);
    assertThat(distances.getCount()).isEqualTo(finite);
    assertThat(distances.getSum()).isEqualTo(sum);
    assertThat(distances.getMax()).isEqualTo(longest);
  }

  @ParameterizedTest
  @CsvSource({
    "GD98_a, 14, 36, 1 0 -4",
    "Ragusa16, 18, 10, 1 -10 32 -32 -55 193 -212 116 -111 141 -48 -50 46 0 -3",
    "karate, 24, 10, 1 0 -78 -90 2167 4154 -26741 -64946 165838 483344 -553625 -1964830 1044279"
        + " 4698288 -1177105 -6823592 942196 5993312 -722355 -3028366 471995 771186 -163430"
        + " -68714 17316"
  })
  void exactRankAndPolynomial(String name, String rank, int zeros, String leading) {
    String polynomial = leading + " 0".repeat(zeros);

    assertThat(compute("rank --exact", name).result()).isEqualTo(rank);
    assertThat(compute("charpoly", name).result()).isEqualTo(polynomial);
    assertThat(compute("charpoly --exact", name).result()).isEqualTo(polynomial);
  }

  @Test
  void singularAndComplexMatrices() {
    assertThat(compute("det", "gent113").result()).isEqualTo("0");
    assertThat(compute("inverse", "gent113").refusal()).contains("gent113.mtx", "singular");
    assertThat(compute("det", "young1c").refusal()).contains("young1c.mtx:1", "complex");
  }
}
