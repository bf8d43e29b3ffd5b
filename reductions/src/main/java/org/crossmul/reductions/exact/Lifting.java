package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.TooLargeException;
import org.crossmul.reductions.modular.Modulus;
import org.crossmul.reductions.modular.PrimeField;
import org.crossmul.reductions.modular.Primes;

/**
 * Lifts an answer from prime fields to the integers, with proof.
 *
 * <p>Primes are grouped by the outcome of their {@link ModularImage}. A number that is not zero
 * modulo one prime is not zero. A number that is zero modulo primes whose product exceeds its bound
 * is zero. So the first group to exceed the bound has the true outcome, and no group of unlucky
 * primes ever can.
 *
 * @param job what the user calls the answer, such as "determinant"
 */
record Lifting(MultiplicationEngine engine, Progress progress, String job) {
  /** With these bits to spare, a wrong product almost surely puts an integer out of bounds. */
  private static final int SPARE_BITS = 20;

  /** The residues, the integer and its share of a denominator. */
  private static final double BYTES_PER_BIT = 3.0 / Byte.SIZE;

  /** The objects of one fraction, and its cells in the matrices of one prime. */
  private static final double BYTES_PER_NUMBER = 128;

  /** A proven outcome, and its integers in the order of the image's parts. */
  record Lifted<T>(T outcome, List<BigInteger> integers) {}

  /** The primes that agree on one outcome. */
  private static final class Group {
    private final List<Modulus> moduli = new ArrayList<>();
    private final List<int[]> residues = new ArrayList<>();
    private double bits;
  }

  /**
   * Refuses an answer of that many integers, of up to that many bits, if too long or beyond the
   * heap.
   */
  void requireRoom(double count, double bits) {
    Bits.requireWithinLimit("the exact " + job, bits);
    TooLargeException.requireMemory(
        "the exact " + job, count * (BYTES_PER_NUMBER + BYTES_PER_BIT * (bits + SPARE_BITS)));
  }

  /**
   * Returns the answer.
   *
   * @param size the most rows or columns of any matrix that is multiplied
   * @param imageIn gives the image in one field, or nothing for a prime that it sees is unlucky
   */
  <T> Lifted<T> lift(int size, Function<PrimeField, Optional<ModularImage<T>>> imageIn) {
    Primes primes = new Primes(engine, size);
    Map<T, Group> groups = new HashMap<>();
    PrimeField field = primes.next();
    field.probeEngine();
    for (; ; field = primes.next()) {
      Optional<ModularImage<T>> found = imageIn.apply(field);
      if (found.isPresent()) {
        ModularImage<T> image = found.get();
        Group group = groups.computeIfAbsent(image.outcome(), outcome -> new Group());
        if (join(group, field.modulus(), image)) {
          return new Lifted<>(image.outcome(), combine(group, image.bits()));
        }
      }
    }
  }

  /** Lifts integers of up to {@code bits} bits for a job that has no outcome to decide. */
  List<BigInteger> integers(int size, double bits, Function<PrimeField, Optional<Matrix>> in) {
    return lift(size, field -> in.apply(field).map(x -> ModularImage.of(true, bits, x))).integers();
  }

  /** Returns the matrix with these numerators, column after column, over each column's divisor. */
  RationalMatrix divideColumns(
      int rows, int cols, List<BigInteger> numerators, IntFunction<BigInteger> divisors) {
    IntFunction<List<Rational>> column =
        j -> Fractions.over(divisors.apply(j), numerators.subList(j * rows, (j + 1) * rows));
    List<List<Rational>> columns = inSteps("fractions", cols, column);
    return RationalMatrix.of(rows, cols, (i, j) -> columns.get(j).get(i));
  }

  /** Returns the results of {@code count} steps, and reports them as one stage. */
  private <R> List<R> inSteps(String stage, int count, IntFunction<R> step) {
    String name = job + ": " + stage;
    List<R> results = new ArrayList<>(count);
    int interval = 1 + count / 1000;
    while (results.size() < count) {
      results.add(step.apply(results.size()));
      if (results.size() % interval == 0 || results.size() == count) {
        progress.advance(name, results.size(), count);
      }
    }
    return results;
  }

  /** Returns whether the group's product now exceeds twice the bound. */
  private boolean join(Group group, Modulus modulus, ModularImage<?> image) {
    int[] residues = image.residues();
    requireRoom(residues.length, image.bits());
    group.moduli.add(modulus);
    group.residues.add(residues);
    group.bits += Bits.of(modulus.prime());
    long needed = (long) Math.ceil(image.bits()) + 1 + (residues.length > 0 ? SPARE_BITS : 0);
    progress.advance(job + ": primes", Math.min((long) group.bits, needed), needed);
    return group.bits >= needed;
  }

  private List<BigInteger> combine(Group group, double bits) {
    ChineseRemainder remainder = new ChineseRemainder(group.moduli);
    int[][] byPrime = group.residues.toArray(int[][]::new);
    double[] residues = new double[byPrime.length];
    return inSteps(
        "integers",
        byPrime[0].length,
        at -> {
          boolean zero = true;
          for (int i = 0; i < byPrime.length; i++) {
            residues[i] = byPrime[i][at];
            zero &= residues[i] == 0;
          }
          return zero ? BigInteger.ZERO : withinBound(remainder.lift(residues), bits);
        });
  }

  private BigInteger withinBound(BigInteger x, double bits) {
    if (x.bitLength() > bits + 2) {
      throw new InexactEngineException(
          "engine '%s' gave a wrong product: the residues of the %s ".formatted(engine.id(), job)
              + "contradict each other; verify the engine, or use another");
    }
    return x;
  }
}
