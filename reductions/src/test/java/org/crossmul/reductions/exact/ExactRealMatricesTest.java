package org.crossmul.reductions.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.BuiltinEngines;
import org.crossmul.reductions.PublicMatrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matrices of the SuiteSparse collection, against answers that other software computed. */
class ExactRealMatricesTest {
  private final ExactAlgebra exact = ExactAlgebra.on(BuiltinEngines.fast());

  @ParameterizedTest
  @CsvSource({
    "west0067, 67",
    "west0479, 479",
    "494_bus, 494",
    "olm1000, 1000",
    "ash219, 85",
    "lp_afiro, 27",
    "gent113, 107",
    "karate, 24",
    "Erdos971, 413",
    "GD98_a, 14",
    "Ragusa16, 18"
  })
  void ranksAreTheKnownOnes(String name, int rank) {
    assertThat(exact.rank(read(name)).size()).isEqualTo(rank);
  }

  @ParameterizedTest
  @CsvSource({
    "GD98_a, 1 0 -4",
    "Ragusa16, 1 -10 32 -32 -55 193 -212 116 -111 141 -48 -50 46 0 -3",
    "karate, 1 0 -78 -90 2167 4154 -26741 -64946 165838 483344 -553625 -1964830 1044279 4698288"
        + " -1177105 -6823592 942196 5993312 -722355 -3028366 471995 771186 -163430 -68714 17316"
  })
  void characteristicPolynomialsAreTheKnownOnes(String name, String leading) {
    RationalMatrix a = read(name);
    String zeros = " 0".repeat(a.rows() + 1 - leading.split(" ", -1).length);
    assertThat(exact.charpoly(a).stream().map(Rational::toString).collect(Collectors.joining(" ")))
        .isEqualTo(leading + zeros);
  }

  @Test
  void determinantsAreTheKnownOnes() {
    assertThat(Math.log10(-exact.det(read("west0067")).doubleValue()))
        .isCloseTo(-4.38992227, within(1e-8));
    assertThat(exact.det(read("gent113"))).isEqualTo(Rational.ZERO);
  }

  @ParameterizedTest
  @CsvSource({"ash219, 4.6850169780", "lp_afiro, 4.0526995704", "gent113, 35.659121087"})
  void pseudoinversesHaveTheKnownNorms(String name, double norm) {
    double squares = Arrays.stream(exact.pinv(read(name)).toDoubles().data()).map(x -> x * x).sum();
    assertThat(Math.sqrt(squares)).isCloseTo(norm, withinPercentage(1e-7));
  }

  @Test
  void theDrazinInverseOfADirectedGraphMeetsItsEquations() {
    RationalMatrix a = read("Ragusa16");
    Drazin<RationalMatrix> drazin = exact.drazin(a);
    Definitions.RATIONAL.assertDrazin(a, drazin.inverse(), drazin.index());
  }

  /** Each double prints as the short decimal that its file holds. */
  private static RationalMatrix read(String name) {
    Matrix a = PublicMatrices.read(name);
    return RationalMatrix.of(
        a.rows(),
        a.cols(),
        (i, j) -> a.get(i, j) == 0 ? Rational.ZERO : Rational.parse(Double.toString(a.get(i, j))));
  }
}
