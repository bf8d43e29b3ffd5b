package org.crossmul.engines.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;

import java.util.function.IntToDoubleFunction;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * Does rounds of FMAs on registers, and returns the floating-point operations done. Twelve chains
 * are more than the latency of an FMA times the number of its pipes, and fit 16 registers.
 */
@AlsoFloat32
final class SimdPeak implements IntToDoubleFunction {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int CHAINS = 12;

  /** The chains start and end here, so that the compiler can neither merge nor drop any. */
  private final double[] cells = new double[CHAINS * S.length()];

  @Override
  public double applyAsDouble(int rounds) {
    int lanes = S.length();
    DoubleVector x = broadcast(S, 1f / 3);
    DoubleVector y = broadcast(S, 1f / 7);
    DoubleVector s0 = DoubleVector.fromArray(S, cells, 0);
    DoubleVector s1 = DoubleVector.fromArray(S, cells, lanes);
    DoubleVector s2 = DoubleVector.fromArray(S, cells, 2 * lanes);
    DoubleVector s3 = DoubleVector.fromArray(S, cells, 3 * lanes);
    DoubleVector s4 = DoubleVector.fromArray(S, cells, 4 * lanes);
    DoubleVector s5 = DoubleVector.fromArray(S, cells, 5 * lanes);
    DoubleVector s6 = DoubleVector.fromArray(S, cells, 6 * lanes);
    DoubleVector s7 = DoubleVector.fromArray(S, cells, 7 * lanes);
    DoubleVector s8 = DoubleVector.fromArray(S, cells, 8 * lanes);
    DoubleVector s9 = DoubleVector.fromArray(S, cells, 9 * lanes);
    DoubleVector s10 = DoubleVector.fromArray(S, cells, 10 * lanes);
    DoubleVector s11 = DoubleVector.fromArray(S, cells, 11 * lanes);
    for (int round = 0; round < rounds; round++) {
      s0 = x.fma(y, s0);
      s1 = x.fma(y, s1);
      s2 = x.fma(y, s2);
      s3 = x.fma(y, s3);
      s4 = x.fma(y, s4);
      s5 = x.fma(y, s5);
      s6 = x.fma(y, s6);
      s7 = x.fma(y, s7);
      s8 = x.fma(y, s8);
      s9 = x.fma(y, s9);
      s10 = x.fma(y, s10);
      s11 = x.fma(y, s11);
    }
    s0.intoArray(cells, 0);
    s1.intoArray(cells, lanes);
    s2.intoArray(cells, 2 * lanes);
    s3.intoArray(cells, 3 * lanes);
    s4.intoArray(cells, 4 * lanes);
    s5.intoArray(cells, 5 * lanes);
    s6.intoArray(cells, 6 * lanes);
    s7.intoArray(cells, 7 * lanes);
    s8.intoArray(cells, 8 * lanes);
    s9.intoArray(cells, 9 * lanes);
    s10.intoArray(cells, 10 * lanes);
    s11.intoArray(cells, 11 * lanes);
    return 2f * CHAINS * lanes * rounds;
  }
}
