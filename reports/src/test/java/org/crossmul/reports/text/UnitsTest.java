package org.crossmul.reports.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "3e-10, 0.300 ns",
    "1.5e-6, 1.50 µs",
    "9.999e-4, 1.00 ms",
    "0.1234, 123 ms",
    "4321, 4320 s"
  })
  void timesTakeTheUnitThatFitsAfterRounding(double seconds, String text) {
    assertThat(Units.seconds(seconds)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "3.14e-16, 3.1e-16",
    "9.99e-5, 1.0e-04",
    "1, 1.0e+00",
    "-2e300, -2.0e+300",
    "Infinity, ∞",
    "NaN, NaN"
  })
  void errorsKeepTwoDigits(double error, String text) {
    assertThat(Units.error(error)).isEqualTo(text);
  }

  @Test
  void symbolsAreSpeltInAscii() {
    assertThat(Ascii.of("2³¹ µs × ‖Ĉ‖ ≠ A⁻¹… 好")).isEqualTo("2^31 us x ||C|| != A^-1... \\u597d");
  }

  @Test
  void differentNamesGetDifferentSafeSlugs() {
    assertThat(Stream.of("a-b", "a b", "A-b", "../a/b", "", "a".repeat(300)).map(Text::slug))
        .doesNotHaveDuplicates()
        .allMatch(slug -> slug.matches("[a-z0-9][a-z0-9-]{0,80}"));
  }
}
