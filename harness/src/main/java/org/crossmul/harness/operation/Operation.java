package org.crossmul.harness.operation;

import java.util.List;
import org.crossmul.harness.operation.compute.Arguments;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;

/**
 * One operation, declared once: how {@code compute} runs it, and what {@code --ops} can verify and
 * time of it. It takes {@code --exact} or {@code --mod} by implementing {@link Exact} or {@link
 * Modular}, so a number system cannot be offered without its computation and its checks.
 */
public interface Operation {
  /** Returns its name, operands, methods, options and line of help. */
  Syntax syntax();

  /** Computes it without {@code --exact} or {@code --mod}. */
  ComputeResult compute(ComputeJob job);

  /**
   * Returns its variants in doubles: the default method first, then those with a name of their own.
   */
  List<Variant> variants();

  /** Returns the names of the factors that the result consists of; none for a single matrix. */
  default List<String> factors(Arguments arguments) {
    return List.of();
  }

  /** An operation that also works over the rationals. */
  interface Exact extends Operation {
    ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra);

    Variant exactVariant();

    /** Returns whether every exact result is a short integer, which a .npy file can hold. */
    default boolean fitsNpy() {
      return false;
    }
  }

  /** An operation that also works modulo a prime. */
  interface Modular extends Operation {
    ComputeResult computeModulo(ComputeJob job, ModularAlgebra field);

    Variant modularVariant();
  }
}
