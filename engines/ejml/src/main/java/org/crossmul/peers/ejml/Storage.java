package org.crossmul.peers.ejml;

import java.util.function.Function;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;
import org.crossmul.peers.support.Gemm;
import org.crossmul.peers.support.Views;

/**
 * One of EJML's dense matrix types, with the products that it offers.
 *
 * @param name the name of the class {@code S}
 * @param load copies a view into this storage
 * @param unload copies a matrix out of this storage
 */
record Storage<M extends StridedMatrix, S>(
    String name,
    Function<M, S> load,
    Function<S, M> unload,
    Products<S> serial,
    Products<S> parallel) {

  /** One of EJML's routines that overwrite C with a product. */
  interface Product<S> {
    void apply(S a, S b, S c);
  }

  /** The routines for A·B, Aᵀ·B and A·Bᵀ. */
  record Products<S>(Product<S> mult, Product<S> multTransA, Product<S> multTransB) {}

  /** Copies A and B into this storage. A transposed operand stays transposed. */
  PreparedCall<M> prepare(M a, M b, boolean inParallel) {
    boolean transposeA = isTransposed(a);
    boolean transposeB = isTransposed(b);
    if (transposeA && transposeB) {
      // Blocks have no routine for this layout, but Cᵀ = Bᵀ·Aᵀ reads both operands as they lie.
      return prepare(Views.transpose(b), Views.transpose(a), inParallel)
          .map(transposed -> Views.copy(Views.transpose(transposed)));
    }
    S left = load.apply(transposeA ? Views.transpose(a) : a);
    S right = load.apply(transposeB ? Views.transpose(b) : b);
    S product = load.apply(Views.zerosLike(a, a.rows(), b.cols()));
    Products<S> products = inParallel ? parallel : serial;
    Product<S> routine =
        transposeA ? products.multTransA() : transposeB ? products.multTransB() : products.mult();
    return PreparedCall.of(() -> routine.apply(left, right, product), () -> unload.apply(product));
  }

  private static boolean isTransposed(StridedMatrix x) {
    return !Gemm.liesByRows(x) && Gemm.liesByRows(x.transpose());
  }
}
