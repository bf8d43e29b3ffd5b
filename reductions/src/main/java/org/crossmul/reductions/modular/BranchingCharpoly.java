package org.crossmul.reductions.modular;

import static org.crossmul.reductions.recursion.Submatrices.rowRange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.Submatrices;

/**
 * Keller-Gehrig's branching algorithm, for any matrix, in M(n)·log n.
 *
 * <p>Each unit vector e starts a chain e, e·A, e·A², … All chains are doubled at once, and each is
 * cut at its first vector that depends on those before it. A vector that is independent of the
 * whole of the earlier chains is never cut, so the chains end as a basis in which A is block
 * triangular, with a companion matrix for each chain.
 */
public final class BranchingCharpoly {
  private final PrimeField field;

  /** The vectors of the chains, as rows, one chain after another. */
  private Matrix vectors;

  private List<Chain> chains;

  private record Chain(int start, int length) {
    IntStream rows() {
      return IntStream.range(start, start + length);
    }
  }

  private BranchingCharpoly(PrimeField field, int n) {
    this.field = field;
    this.vectors = Matrix.identity(n);
    this.chains = consecutive(Collections.nCopies(n, 1));
  }

  /** Returns the characteristic polynomial of A. */
  public static double[] of(PrimeField field, Matrix a) {
    BranchingCharpoly run = new BranchingCharpoly(field, a.rows());
    Matrix power = a;
    for (int full = 1; full < a.rows() && run.hasChainOf(full); full *= 2) {
      power = full == 1 ? a : field.multiply(power, power);
      run.doubleChainsOf(full, power);
      run.cutChains();
    }
    return run.productOfCompanions(a);
  }

  private boolean hasChainOf(int length) {
    return chains.stream().anyMatch(chain -> chain.length() == length);
  }

  /** Extends the chains that have never been cut, which are those of the full length. */
  private void doubleChainsOf(int full, Matrix power) {
    int[] growing =
        chains.stream().filter(chain -> chain.length() == full).flatMapToInt(Chain::rows).toArray();
    Matrix images = field.multiply(Submatrices.rows(vectors, growing), power);
    Matrix longer = Matrix.zeros(vectors.rows() + growing.length, vectors.cols());
    List<Integer> lengths = new ArrayList<>();
    int added = 0;
    for (Chain chain : chains) {
      int start = chain.start() + added;
      rowRange(longer, start, chain.length())
          .copyFrom(rowRange(vectors, chain.start(), chain.length()));
      if (chain.length() == full) {
        rowRange(longer, start + full, full).copyFrom(rowRange(images, added, full));
        added += full;
      }
      lengths.add(chain.length() == full ? 2 * full : chain.length());
    }
    vectors = longer;
    chains = consecutive(lengths);
  }

  private void cutChains() {
    BitSet independent = new BitSet();
    Arrays.stream(field.factor(vectors).pivotRows()).forEach(independent::set);
    List<Chain> cut = new ArrayList<>();
    for (Chain chain : chains) {
      int length =
          Math.min(chain.length(), independent.nextClearBit(chain.start()) - chain.start());
      if (length > 0) {
        cut.add(new Chain(chain.start(), length));
      }
    }
    vectors = Submatrices.rows(vectors, cut.stream().flatMapToInt(Chain::rows).toArray());
    chains = consecutive(cut.stream().map(Chain::length).toList());
  }

  /** A chain's companion holds the coordinates, within that chain, of the vector after its last. */
  private double[] productOfCompanions(Matrix a) {
    int[] lasts = chains.stream().mapToInt(chain -> chain.start() + chain.length() - 1).toArray();
    Matrix coordinates = field.multiply(Submatrices.rows(vectors, lasts), a);
    field.factorInPlace(vectors).solveTransposed(coordinates.transpose());
    double[] polynomial = {1};
    for (int j = 0; j < chains.size(); j++) {
      Matrix own = coordinates.block(j, chains.get(j).start(), 1, chains.get(j).length());
      polynomial = Monic.product(field.modulus(), polynomial, Monic.ofRelation(own));
    }
    return polynomial;
  }

  private static List<Chain> consecutive(List<Integer> lengths) {
    List<Chain> chains = new ArrayList<>();
    int start = 0;
    for (int length : lengths) {
      chains.add(new Chain(start, length));
      start += length;
    }
    return chains;
  }
}
