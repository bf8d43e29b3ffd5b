package org.crossmul.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 1; 1 0 | 10                            | 89 55; 55 34
          1 1; 1 0 | 0                             | 1 0; 0 1
          2 0; 0 4 | -2                            | 0.25 0; 0 0.0625
          2 0; 0 3 | -2 --exact                    | 1/4 0; 0 1/9
          1 1; 1 0 | 100 --exact                   | 573147844013817084101 354224848179261915075; 354224848179261915075 218922995834555169026
          1 1; 0 1 | 1000000000000000000 --mod 997 | 1 729; 0 1
          """)
  void givesThePower(String matrix, String words, String expected) {
    assertThat(ComputeRun.on(matrix, "power - " + words).result()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 1; 1 0 | 2 3                   | power takes one file and one integer, not 3: compute power A K
          1 1; 1 0 | 0.5                   | K must be an integer in digits
          1 1; 1 0 | -9223372036854775808  | K must be an integer in digits
          1 1; 1 0 | 1000000000000 --exact | the exact power may need
          1 2; 2 4 | -1                    | singular
          1 2      | 2                     | square
          """)
  void refusesWithTheCause(String matrix, String words, String cause) {
    assertThat(ComputeRun.on(matrix, "power - " + words).refusal()).contains(cause);
  }

  @Test
  void warnsOfAnOverflow() {
    assertThat(ComputeRun.on("2", "power - 2000").err()).contains("inf or nan");
  }

  @Test
  void aNegativePowerComesWithTheResidualOfTheInverse() {
    assertThat(ComputeRun.on("2 1; 1 3", "power - -3").remark("residual")).isLessThan(1e-15);
  }
}
