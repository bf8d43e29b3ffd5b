package org.crossmul.reductions.recursion;

import java.util.function.BinaryOperator;
import java.util.function.ObjDoubleConsumer;

/** Powers by A²ʲ = (Aʲ)² and A²ʲ⁺¹ = A²ʲ·A, in at most 2·log₂ k products. */
public final class RepeatedSquaring {
  private RepeatedSquaring() {}

  /**
   * Returns {@code a} to the power |k|, for k other than 0; for |k| = 1 that is {@code a} itself.
   *
   * @param beforeSquaring is given each power Aʲ that is to be squared, and a lower bound on |k| ÷
   *     j
   */
  public static <M> M power(
      M a, long k, BinaryOperator<M> multiply, ObjDoubleConsumer<M> beforeSquaring) {
    // Read without a sign, this is right for the least long too.
    long bits = k < 0 ? -k : k;
    M power = a;
    for (long bit = Long.highestOneBit(bits) >>> 1; bit != 0; bit >>>= 1) {
      beforeSquaring.accept(power, 2.0 * bit);
      power = multiply.apply(power, power);
      if ((bits & bit) != 0) {
        power = multiply.apply(power, a);
      }
    }
    return power;
  }
}
