package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.List;
import org.crossmul.reductions.modular.Modulus;

/**
 * Finds integers from their residues modulo distinct primes with the product M. It is x ≡ Σ yᵢ·M/pᵢ
 * with yᵢ = xᵢ·(M/pᵢ)⁻¹ mod pᵢ, summed along a balanced tree so that long integers gain from fast
 * multiplication.
 */
final class ChineseRemainder {
  private final Modulus[] moduli;
  private final double[] cofactorInverses;
  private final Node root;
  private final BigInteger half;

  /** A range of the primes, with their product. */
  private sealed interface Node {
    BigInteger product();
  }

  /** One or two primes, whose sum fits in a long. */
  private record Leaf(int from, int to, BigInteger product) implements Node {}

  private record Fork(Node left, Node right, BigInteger product) implements Node {}

  ChineseRemainder(List<Modulus> moduli) {
    this.moduli = moduli.toArray(Modulus[]::new);
    this.cofactorInverses = new double[moduli.size()];
    this.root = tree(0, moduli.size());
    this.half = root.product().shiftRight(1);
    invertCofactors(root, BigInteger.ONE);
  }

  /** Returns the integer of least magnitude that has these centred residues. */
  BigInteger lift(double[] residues) {
    BigInteger x = sum(root, residues).mod(root.product());
    return x.compareTo(half) > 0 ? x.subtract(root.product()) : x;
  }

  private Node tree(int from, int to) {
    if (to - from <= 2) {
      long second = to - from == 2 ? moduli[from + 1].prime() : 1;
      return new Leaf(from, to, BigInteger.valueOf(moduli[from].prime() * second));
    }
    int middle = from + (to - from + 2) / 4 * 2;
    Node left = tree(from, middle);
    Node right = tree(middle, to);
    return new Fork(left, right, left.product().multiply(right.product()));
  }

  /** Takes the product of all primes outside the node, modulo the product of those inside. */
  private void invertCofactors(Node node, BigInteger outside) {
    if (node instanceof Fork fork) {
      Node left = fork.left();
      Node right = fork.right();
      invertCofactors(left, outside.multiply(right.product()).mod(left.product()));
      invertCofactors(right, outside.multiply(left.product()).mod(right.product()));
    } else if (node instanceof Leaf leaf) {
      for (int i = leaf.from(); i < leaf.to(); i++) {
        BigInteger others = leaf.product().divide(BigInteger.valueOf(moduli[i].prime()));
        cofactorInverses[i] = moduli[i].inverse(moduli[i].residue(outside.multiply(others)));
      }
    }
  }

  private BigInteger sum(Node node, double[] residues) {
    if (node instanceof Fork fork) {
      return sum(fork.left(), residues)
          .multiply(fork.right().product())
          .add(sum(fork.right(), residues).multiply(fork.left().product()));
    }
    Leaf leaf = (Leaf) node;
    long sum = 0;
    long product = 1;
    for (int i = leaf.from(); i < leaf.to(); i++) {
      long y = (long) moduli[i].multiply(residues[i], cofactorInverses[i]);
      sum = sum * moduli[i].prime() + y * product;
      product *= moduli[i].prime();
    }
    return BigInteger.valueOf(sum);
  }
}
