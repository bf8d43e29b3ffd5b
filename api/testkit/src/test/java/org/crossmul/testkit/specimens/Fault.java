package org.crossmul.testkit.specimens;

import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.Diagnosis;

/**
 * A faulty engine, a check that must fail it, and the diagnosis that it must get.
 *
 * @param kind the kind of fault, as real libraries have shipped it
 */
public record Fault(
    Kind kind,
    String name,
    String check,
    Diagnosis diagnosis,
    Function<NumberType, AnyEngine> maker) {

  /** The kinds of fault; each has at least two specimens. */
  public enum Kind {
    EDGE_TILE,
    SIZE_THRESHOLD,
    KERNEL_FOR_ONE_SHAPE,
    VIEW_IGNORED,
    TRANSPOSE,
    SAME_ARRAY,
    BETA_ZERO_READS_C,
    SCALAR_MISAPPLIED,
    NO_PRODUCT,
    OUTSIDE_THE_OPERANDS,
    STATE,
    CONCURRENT_CALLERS,
    THREAD_COUNT,
    INDEX_OVERFLOW,
    PRECISION,
    SKIPPED_ZEROS,
    SHORTCUT_FOR_A_PATTERN,
    FAST_ALGORITHM;

    /** Returns a specimen of this kind without state. */
    Fault of(String name, String check, Diagnosis diagnosis, Body body) {
      return new Fault(this, name, check, diagnosis, body::engine);
    }

    /** Returns a specimen of this kind whose instances each have state of their own. */
    Fault stateful(String name, String check, Diagnosis diagnosis, Supplier<Body> bodies) {
      return new Fault(this, name, check, diagnosis, type -> bodies.get().engine(type));
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
