package org.crossmul.reductions.exact;

import org.crossmul.reductions.ReductionException;

/**
 * A method for generic matrices was asked for by name, and gave up on this one. That proves nothing
 * about the matrix: other start vectors, or other primes, might have worked.
 */
public final class NotGenericException extends ReductionException {
  private static final long serialVersionUID = 1;

  NotGenericException(String message) {
    super(message);
  }
}
