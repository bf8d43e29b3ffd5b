package org.crossmul.reductions.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrimeSequenceTest {
  @Test
  void aShortenedIntegerKeepsItsResidueInAnyOrder() {
    int[] primes =
        IntStream.range(60_000, 63_000).filter(n -> Primes.leastFactor(n) == n).toArray();
    PrimeSequence sequence = new PrimeSequence(IntStream.of(primes).iterator());
    Random random = new Random(1);
    BigInteger x = new BigInteger(5_000, random).negate();
    for (int index :
        IntStream.concat(IntStream.range(0, primes.length), random.ints(50, 0, primes.length))
            .toArray()) {
      BigInteger prime = BigInteger.valueOf(primes[index]);
      BigInteger shortened = sequence.shorten(x, index);
      assertThat(shortened.mod(prime)).isEqualTo(x.mod(prime));
      assertThat(shortened.bitLength()).isLessThan(200);
    }
  }
}
