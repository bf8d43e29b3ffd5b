package org.crossmul.reductions.exact;

import org.crossmul.reductions.ReductionException;

/** A modulus is not prime, is too large, or does not suit the numbers given with it. */
public final class ModulusException extends ReductionException {
  private static final long serialVersionUID = 1;

  ModulusException(String message) {
    super(message);
  }
}
