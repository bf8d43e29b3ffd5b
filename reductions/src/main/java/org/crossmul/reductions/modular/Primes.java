package org.crossmul.reductions.modular;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.crossmul.api.MultiplicationEngine;

/**
 * The prime fields in which one engine works on matrices of one size, best first. The best prime is
 * the largest whose products need no slicing; smaller ones follow, and larger ones come last.
 */
public final class Primes {
  /** Slices of this depth run at full speed, so larger matrices keep the primes of this size. */
  private static final int DEEP = 512;

  /** A base case adds up this many products before it reduces. */
  private static final int SHALLOW = 32;

  /** Smaller primes are unlucky too often, so an engine with a small limit splits its residues. */
  private static final int LEAST_START = 1 << 16;

  /** From this length on, a remainder tree is faster than a pass over the digits for each prime. */
  private static final int LONG_BITS = 1 << 15;

  private final MultiplicationEngine engine;
  private final PrimeSequence primes;
  private int used;

  /** Takes the greatest number of rows or columns that a product will have. */
  public Primes(MultiplicationEngine engine, int size) {
    ExactLimits limits = new ExactLimits(engine);
    int side = Math.max(1, size);
    int depth = Math.max(SHALLOW, Math.min(side, DEEP));
    long reducible = (long) Math.sqrt((double) Modulus.REDUCIBLE / (depth + 1));
    long unsliced = 2 * Math.min(reducible, limits.limit(side, depth, side));
    int largest =
        (int)
            Math.min(Integer.MAX_VALUE, ModularProduct.largestModulus(limits.limit(side, 1, side)));
    int start = (int) Math.min(largest, Math.max(unsliced, LEAST_START));
    this.engine = engine;
    this.primes =
        new PrimeSequence(
            IntStream.concat(
                    IntStream.range(0, start).map(below -> start - below),
                    IntStream.range(start, largest).map(n -> n + 1))
                .filter(n -> n > 1 && leastFactor(n) == n)
                .iterator());
  }

  /** Returns the next field, and refuses the engine if its limit allows no more. */
  public PrimeField next() {
    int index = used++;
    int prime = primes.get(index);
    if (prime == 1) {
      throw ExactLimits.refusal(engine, "is exact for too few primes to hold this answer");
    }
    return new PrimeField(
        engine, new Modulus(prime, x -> isLong(x) ? primes.shorten(x, index) : x));
  }

  /** Returns whether these fields share the work of finding the residues of this very object. */
  public static boolean isLong(BigInteger x) {
    return x.bitLength() > LONG_BITS;
  }

  /** Returns the least prime that divides n &gt; 1. */
  public static int leastFactor(int n) {
    for (int divisor = 2; (long) divisor * divisor <= n; divisor += divisor == 2 ? 1 : 2) {
      if (n % divisor == 0) {
        return divisor;
      }
    }
    return n;
  }
}
