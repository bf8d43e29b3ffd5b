package org.crossmul.reports.results;

import java.io.Serializable;

/** What is timed, whatever the engine: the same workload makes two timings comparable. */
public record Workload(String operation, Shape shape, int threads, Layout layout)
    implements Serializable {
  /** Returns whether this is a product, in either type. */
  public boolean isProduct() {
    return Results.isProduct(operation);
  }

  /** Returns the type of the engines that run it. */
  public Engine.Type type() {
    return Results.typeOf(operation);
  }

  /** How the operands lie in memory. */
  public enum Layout {
    /** Row-major, without padding. */
    PLAIN,
    TRANSPOSED,
    /** Blocks of larger arrays. */
    BLOCK,
    /** Only B is transposed, as in x·Wᵀ. */
    B_TRANSPOSED
  }
}
