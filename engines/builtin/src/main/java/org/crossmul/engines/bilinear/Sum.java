package org.crossmul.engines.bilinear;

import java.util.List;
import java.util.stream.IntStream;

/** Blocks of one matrix with non-zero weights: an operand of a product, or its targets. */
record Sum(List<Term> terms) {
  /** One block, numbered row by row, and its weight. */
  record Term(int block, double weight) {
    boolean isUnit() {
      return Math.abs(weight) == 1;
    }

    /** The exponent of the weight's lowest set bit. */
    int lowestBit() {
      int exponent = Math.getExponent(weight) - 52;
      return exponent + Long.numberOfTrailingZeros((long) Math.scalb(weight, -exponent));
    }
  }

  /** Returns the sum with one weight for each block. */
  static Sum of(double... weights) {
    return new Sum(
        IntStream.range(0, weights.length)
            .filter(block -> weights[block] != 0)
            .mapToObj(block -> new Term(block, weights[block]))
            .toList());
  }

  int size() {
    return terms.size();
  }

  /** The 1-norm of the weights. */
  double norm() {
    return terms.stream().mapToDouble(term -> Math.abs(term.weight())).sum();
  }

  /** Whether this is one block with weight ±1, which needs no arithmetic. */
  boolean isBlock() {
    return terms.size() == 1 && terms.get(0).isUnit();
  }

  /** Whether multiplying by a weight can round, as it cannot for a power of two. */
  boolean rounds() {
    return terms.stream().anyMatch(term -> term.lowestBit() != Math.getExponent(term.weight()));
  }
}
