package org.crossmul.harness.operation;

import java.util.List;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;

/**
 * An {@link Operation} in one number system or by one method: what {@code --ops} names. {@link
 * #prepare} and {@link #verify} run in a worker; the other methods run in the harness, before any
 * long work.
 */
public interface Variant {
  /** Returns its name in the results. In float64, that is the name that {@code --ops} takes. */
  String name();

  /** Returns the number type of the engines that run it. */
  default NumberType type() {
    return NumberType.FLOAT64;
  }

  /** Returns this variant for the engines of a number type, if there is one. */
  default Optional<Variant> in(NumberType other) {
    return other == type() ? Optional.of(this) : Optional.empty();
  }

  /** Returns the sizes to time when the user names none, ascending. */
  List<Shape> defaultSizes(Effort effort);

  /** Refuses, with a {@code UsageException}, a size that makes no sense for this operation. */
  void checkSize(Shape shape);

  /**
   * Returns the size of this operation on the user's one or two matrices, or refuses them with a
   * {@code UsageException}.
   */
  Shape sizeOf(List<Matrix> given);

  /** Returns about how many bytes of heap a {@link #prepare prepared} trial of this size needs. */
  double bytesNeeded(Shape shape);

  /**
   * Returns why this operation is neither verified nor timed on an implementation, if it is not.
   */
  default Optional<String> refusal(Implementation implementation) {
    return Optional.empty();
  }

  /**
   * Makes the input and gets one call ready. A forecast also prepares smaller sizes than those
   * asked for: each dimension halved, again and again, on generated input.
   */
  Trial prepare(Implementation implementation, Problem problem);

  /** Returns how many inputs of one size a warm-up needs, to reach the code that others will. */
  default int warmUpInputs() {
    return 1;
  }

  /** Returns problems with the same copying as this size, but little arithmetic. */
  ControlProblems controls(Shape shape);

  /** Returns in words the case that a worker announced on its heartbeat before it ended. */
  default String describeCase(String caseText) {
    return caseText;
  }

  /** Runs every check, and tells {@code verification} of each as it ends. */
  void verify(Implementation implementation, VerifyContext verification);
}
