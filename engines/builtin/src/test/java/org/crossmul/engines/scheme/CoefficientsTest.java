package org.crossmul.engines.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoefficientsTest {
  private static final SourceLine LINE = new SourceLine("f", 7, "");

  @ParameterizedTest
  @CsvSource({
    "-0, 0",
    "+3, 3",
    "-2/6, -1/3",
    "-.125, -1/8",
    "1.0e+01, 10",
    "5E-1, 1/2",
    "x, 1*x",
    "-2x2, -2*x^2",
    "xi, 1*x^-1",
    "-1/2x2i, -1/2*x^-2",
    "-xi, -1*x^-1",
    "-2/3*X, -2/3*x",
    "3*x^-2, 3*x^-2",
    "(1/5x+-x2), 1/5*x - 1*x^2",
    "-(1 - x), -1 + 1*x"
  })
  void readsEachSpelling(String word, String value) {
    assertThat(new Coefficients().read(word, LINE).format("x")).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", "1/0", "1/", "y", "1,5", "x99", "1e999", "NaN", "(x", "1+", "2*"})
  void refusesWhatIsNotACoefficient(String word) {
    assertThatThrownBy(() -> new Coefficients().read(word, LINE))
        .hasMessageStartingWith("f, line 7: '" + word + "'");
  }
}
