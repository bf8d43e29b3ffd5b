package org.crossmul.reductions.graph;

import org.crossmul.reductions.ReductionException;

/** A graph has an edge that the method cannot take, such as one of negative weight. */
public final class UnsupportedGraphException extends ReductionException {
  private static final long serialVersionUID = 1;

  UnsupportedGraphException(String message) {
    super(message);
  }
}
