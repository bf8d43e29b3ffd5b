package org.crossmul.reductions.modular;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;

/**
 * Numbered primes, and a remainder tree over them. Dividing a long integer by each prime in turn
 * takes quadratic time. Here it is reduced modulo the product of a block of primes, that remainder
 * modulo the product of each half, and so on.
 */
final class PrimeSequence {
  /** The smallest block, whose product is short enough to divide by each prime. */
  private static final int LEAF = 8;

  private final PrimitiveIterator.OfInt source;
  private final List<Integer> primes = new ArrayList<>();
  private final Map<Block, BigInteger> products = new HashMap<>();

  /** For each integer, its remainders along the path to the block that was last asked for. */
  private final IdentityHashMap<BigInteger, Deque<Remainder>> paths = new IdentityHashMap<>();

  /** The size is a power of two, and divides {@code from}. */
  private record Block(int from, int size) {
    static Block around(int index, int size) {
      return new Block(index - index % size, size);
    }
  }

  private record Remainder(Block block, BigInteger value) {}

  PrimeSequence(PrimitiveIterator.OfInt source) {
    this.source = source;
  }

  /** Returns a prime, or 1 beyond the last. */
  int get(int index) {
    while (primes.size() <= index) {
      primes.add(source.hasNext() ? source.nextInt() : 1);
    }
    return primes.get(index);
  }

  /** Returns a short integer that equals x modulo that prime. Ascending indices are the fastest. */
  BigInteger shorten(BigInteger x, int index) {
    Deque<Remainder> path = paths.computeIfAbsent(x, unused -> new ArrayDeque<>());
    while (!path.isEmpty()
        && !path.getLast().block.equals(Block.around(index, path.getLast().block.size))) {
      path.removeLast();
    }
    if (path.isEmpty()) {
      // No longer than x, and growing with the index, since one prime may be all that a job needs.
      int size = Integer.highestOneBit(Math.min(index, x.bitLength() / Integer.SIZE));
      path.add(remainder(x, Block.around(index, Math.max(LEAF, size))));
    }
    while (path.getLast().block.size > LEAF) {
      Remainder last = path.getLast();
      path.add(remainder(last.value, Block.around(index, last.block.size / 2)));
    }
    return path.getLast().value;
  }

  private Remainder remainder(BigInteger x, Block block) {
    return new Remainder(block, x.remainder(product(block)));
  }

  private BigInteger product(Block block) {
    if (block.size == 1) {
      return BigInteger.valueOf(get(block.from));
    }
    BigInteger product = products.get(block);
    if (product == null) {
      int half = block.size / 2;
      product =
          product(new Block(block.from, half))
              .multiply(product(new Block(block.from + half, half)));
      products.put(block, product);
    }
    return product;
  }
}
