package org.crossmul.engines.bilinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.crossmul.api.DefectiveEngineException;
import org.crossmul.api.Engines;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.MultiplicationEngine;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedSchemesTest {
  private static final Path FOLDER = Path.of(System.getProperty("crossmul.data", ""), "schemes");

  private final Random random = new Random(1);

  @BeforeAll
  static void needsTheSamples() {
    assumeTrue(Files.isDirectory(FOLDER) || Boolean.getBoolean("crossmul.data.required"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "strassen,                2, 2, 2,  7, 2.8074,  8,  12, row",
    "grey234-20-144,          2, 3, 4, 20, 2.8279, 15,  49, row",
    "smirnov333-23-139,       3, 3, 3, 23, 2.8540, 13,  31, row",
    "smirnov336-40-960,       3, 3, 6, 40, 2.7743, 39, 428, row",
    "2x2x2_7_Winograd_L.sms,  2, 2, 2,  7, 2.8074, 10,  18, row",
    "4x4x4_48_rational_L.sms, 4, 4, 4, 48, 2.7925, 48, 288, row",
    "3x3x3_m23_c88_ZT.json,   3, 3, 3, 23, 2.8540, 18,  51, column",
    "3x4x5_m47_Z.json,        3, 4, 5, 47, 2.8211, 21, 112, column",
    "5x5x5_m93_mod0.json,     5, 5, 5, 93, 2.8163, 42, 413, column"
  })
  void hasItsPublishedFiguresAndMultiplies(
      String file,
      int m,
      int k,
      int n,
      int rank,
      String exponent,
      String q,
      String e,
      String order) {
    for (int levels = 1; levels <= 2; levels++) {
      try (MultiplicationEngine engine = load(file, ",levels=" + levels)) {
        assertThat(engine.details())
            .containsEntry("shape", m + "x" + k + "x" + n)
            .containsEntry("rank", rank + " (classical: " + m * k * n + ")")
            .containsEntry("exponent", exponent)
            .containsEntry("Q", q)
            .containsEntry("E", e);
        assertThat(engine.details().get("order of C")).startsWith(order);
        Trial trial = new Trial(engine, m * m + m + 1, k * k + k + 1, n * n + n + 1, random);
        trial.assertExactAtItsLimit();
        trial.assertWithinItsBound();
      }
    }
  }

  @ParameterizedTest(name = "{0} at {2} levels")
  @CsvSource({
    "bini322-10-52-approx,       2.7799, 1, 2^-25, 1e-6",
    "bini322-10-52-approx,       2.7799, 2, 2^-17, 1e-3",
    "schonhage333-21-117-approx, 2.7712, 1, 2^-17, 1e-3",
    "schonhage333-21-117-approx, 2.7712, 2, 2^-10, 2e-2"
  })
  void aBorderSchemeIsApproximateWithTheBestX(
      String file, String exponent, int levels, String x, double error) {
    try (MultiplicationEngine engine = load(file, ",levels=" + levels)) {
      assertThat(engine.details()).containsEntry("exponent", exponent);
      assertThat(engine.details(20, 20, 20)).containsEntry("x", x);
      assertThat(engine.errorModel().kind()).isEqualTo(ErrorModel.Kind.APPROXIMATE);
      assertThat(engine.exactIntegerLimit(20, 20, 20)).isZero();
      Trial trial = new Trial(engine, 20, 20, 20, random);
      trial.assertWithinItsBound();
      assertThat(trial.error(1, 0, () -> random.nextDouble(-1, 1))).isBetween(1e-10, error);
    }
  }

  @Test
  void aLargeXGivesAnErrorCloseToTheBound() {
    try (MultiplicationEngine engine = load("bini322-10-52-approx", ",x=0.01")) {
      double bound = engine.errorModel().factor(12, 12, 12) * ErrorModel.UNIT_ROUNDOFF;
      DoubleSupplier signs = () -> random.nextBoolean() ? 1 : -1;

      assertThat(new Trial(engine, 12, 12, 12, random).error(1, 0, signs))
          .isBetween(bound / 10, bound);
    }
  }

  @Test
  void eachLevelTakesItsOwnFile() {
    String inner = ",file=[" + FOLDER.resolve("strassen") + "]";
    try (MultiplicationEngine engine = load("3x4x5_m47_Z.json", inner)) {
      assertThat(engine.details(30, 40, 50))
          .containsEntry("levels", "2")
          .containsEntry("leaf shape", "5x5x5");
      assertThat(engine.details()).containsEntry("level 2 shape", "2x2x2");
      assertThat(engine.displayName()).contains("scheme 3x4x5_m47_Z.json + strassen");
      new Trial(engine, 17, 23, 29, random).assertExactAtItsLimit();
    }
  }

  @Test
  void aWrongSignFailsTwoEquations() {
    assertThatThrownBy(() -> load("wrong-sign", ""))
        .isInstanceOf(DefectiveEngineException.class)
        .hasMessageEndingWith(
            """
            this 2x2x2 scheme is invalid: 2 equations fail, with C numbered row by row
              in C11, the term A12*B22 has the coefficient -2, and should have 0
              in C11, the term A22*B22 has the coefficient 2, and should have 0\
            """);
  }

  private static MultiplicationEngine load(String file, String options) {
    return Engines.load("scheme:file=[" + FOLDER.resolve(file) + "]" + options);
  }
}
