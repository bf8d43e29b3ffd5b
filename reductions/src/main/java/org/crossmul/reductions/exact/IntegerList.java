package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crossmul.reductions.modular.Modulus;
import org.crossmul.reductions.modular.Primes;

/** A list of integers, laid out for taking their residues modulo one prime after another. */
final class IntegerList {
  private static final int DOUBLE_BITS = 52;
  private static final int LIMB_BYTES = 3;

  /** A long holds this many products of a 24-bit limb and a 30-bit residue, and a residue. */
  private static final int LAZY_LIMBS = 256;

  /** The integers that are doubles, with 0 for the others. */
  private final double[] narrow;

  private final int[] widePlaces;

  /** By place, the integers that are left to the modulus, which shares their work among primes. */
  private final Map<Integer, BigInteger> longOnes;

  /** The digits of the wide ones in base 2²⁴, lowest first, each with the sign of its number. */
  private final int[][] wideLimbs;

  private final int mostLimbs;

  IntegerList(BigInteger[] values) {
    narrow = Arrays.stream(values).mapToDouble(x -> isWide(x) ? 0 : x.doubleValue()).toArray();
    widePlaces =
        IntStream.range(0, values.length)
            .filter(at -> isWide(values[at]) && !Primes.isLong(values[at]))
            .toArray();
    longOnes =
        IntStream.range(0, values.length)
            .filter(at -> Primes.isLong(values[at]))
            .boxed()
            .collect(Collectors.toMap(at -> at, at -> values[at]));
    wideLimbs = Arrays.stream(widePlaces).mapToObj(at -> limbs(values[at])).toArray(int[][]::new);
    mostLimbs = Arrays.stream(wideLimbs).mapToInt(limbs -> limbs.length).max().orElse(0);
  }

  /** Returns the centred residues in a new array. */
  double[] residues(Modulus modulus) {
    double[] residues = narrow.clone();
    modulus.reduce(residues, 0, residues.length);
    long[] weights = new long[mostLimbs];
    for (int k = 0; k < mostLimbs; k++) {
      weights[k] = k == 0 ? 1 : (long) modulus.residue(weights[k - 1] << (LIMB_BYTES * Byte.SIZE));
    }
    for (int w = 0; w < widePlaces.length; w++) {
      residues[widePlaces[w]] = residue(wideLimbs[w], weights, modulus);
    }
    longOnes.forEach((at, x) -> residues[at] = modulus.residue(x));
    return residues;
  }

  private static double residue(int[] limbs, long[] weights, Modulus modulus) {
    double residue = 0;
    for (int from = 0; from < limbs.length; from += LAZY_LIMBS) {
      long sum = (long) residue;
      for (int k = from; k < Math.min(limbs.length, from + LAZY_LIMBS); k++) {
        sum += limbs[k] * weights[k];
      }
      residue = modulus.residue(sum);
    }
    return residue;
  }

  private static boolean isWide(BigInteger x) {
    return x.bitLength() > DOUBLE_BITS;
  }

  private static int[] limbs(BigInteger x) {
    byte[] bytes = x.abs().toByteArray();
    int[] limbs = new int[(bytes.length + LIMB_BYTES - 1) / LIMB_BYTES];
    for (int k = 0; k < bytes.length; k++) {
      int digit = Byte.toUnsignedInt(bytes[bytes.length - 1 - k]);
      limbs[k / LIMB_BYTES] += x.signum() * (digit << (k % LIMB_BYTES * Byte.SIZE));
    }
    return limbs;
  }
}
