package org.crossmul.peers.support;

import java.util.List;
import org.crossmul.api.EngineOption;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;

/**
 * An engine for a threaded library that computes only A·B, on its own matrix types.
 *
 * @param <M> the type of matrix
 */
public abstract class ConvertingEngine<M extends StridedMatrix> extends PeerEngine<M> {
  /** The most threads that one call uses. */
  protected final int threads;

  /** For subclasses. */
  protected ConvertingEngine(int threads) {
    this.threads = threads;
  }

  /** Returns the thread count, which is the only option. */
  public final List<EngineOption> options() {
    return List.of(EngineOption.THREADS);
  }

  /** Copies A and B, which match and are not empty, into the library's storage. */
  protected abstract PreparedCall<M> convert(M a, M b);

  @Override
  protected final PreparedCall<M> bind(double alpha, M a, M b, double beta, M c) {
    if (a.isEmpty() || b.isEmpty()) {
      return PreparedCall.of(() -> Views.scale(c, beta), () -> c);
    }
    PreparedCall<M> call = convert(a, b);
    if (alpha == 1 && beta == 0) {
      return call;
    }
    return call.map(
        product -> {
          Views.add(alpha, product, beta, c);
          return c;
        });
  }
}
