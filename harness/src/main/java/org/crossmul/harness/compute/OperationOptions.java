package org.crossmul.harness.compute;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that change what an operation computes. {@link ArgumentRules} says which go together.
 */
final class OperationOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "The algorithm; see the list below.")
  @Nullable String method;

  @Option(names = "--exact", description = "Work over the rationals: 0.1 is one tenth.")
  boolean exact;

  @Option(names = "--mod", paramLabel = "P", description = "Work modulo the prime P.")
  @Nullable String modulus;

  @Option(
      names = "--triangle",
      paramLabel = "HALF",
      description = "multiply, solve, inverse: use only the upper or the lower triangle of A.")
  @Nullable String triangle;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "rank, lstsq, pinv: a singular value up to T times the largest counts as zero"
              + " (default: max(m,n)*2^-52).")
  @Nullable Double tolerance;

  @Option(names = "--factor", paramLabel = "NAME", description = "lup: give only L, U or P.")
  @Nullable String factor;

  @Option(names = "--reflexive", description = "closure: every vertex reaches itself.")
  boolean reflexive;

  @Option(names = "--undirected", description = "closure, distances: each edge runs both ways.")
  boolean undirected;

  @Option(names = "--unweighted", description = "distances: count edges, whatever they weigh.")
  boolean unweighted;

  @Option(
      names = "--tokens",
      description = "recognize: split the input at white space, not into characters.")
  boolean tokens;

  /** The factors that {@code lup} is to give. */
  List<Factor> factors() {
    return factor == null ? List.of(Factor.values()) : List.of(Factor.named(factor));
  }
}
