package org.crossmul.reductions.modular;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModulusTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 1_048_573, 67_108_859, Integer.MAX_VALUE})
  void theLargestSumsReduceToCentredResiduesEvenHalfwayBetweenMultiples(int p) {
    Modulus modulus = new Modulus(p);
    for (long below = 1; below < 200; below++) {
      long halfway = (Modulus.REDUCIBLE / p - below) * p + p / 2;
      for (long x : new long[] {halfway, halfway + 1, -halfway, -halfway - 1}) {
        double residue = modulus.reduce((double) x);
        assertThat(Math.abs(residue)).isLessThanOrEqualTo(modulus.half());
        assertThat(modulus.unsigned(residue)).isEqualTo(Math.floorMod(x, p));
      }
    }
  }
}
