package org.crossmul.reports.results;

import java.io.Serializable;

/** What is timed, whatever the engine: the same workload makes two timings comparable. */
public record Workload(String operation, Shape shape, int threads, Layout layout)
    implements Serializable {
  /** How the operands lie in memory. */
  public enum Layout {
    /** Row-major, without padding. */
    PLAIN,
    TRANSPOSED,
    /** Blocks of larger arrays. */
    BLOCK
  }
}
