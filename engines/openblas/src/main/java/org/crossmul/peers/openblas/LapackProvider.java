package org.crossmul.peers.openblas;

import java.util.Map;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.peers.support.LuProvider;
import org.crossmul.peers.support.PackedLu;

/** OpenBLAS's {@code dgetrf}, {@code dgetri} and {@code dgesv}. */
public final class LapackProvider extends LuProvider {
  @Override
  public String id() {
    return "openblas-lapack";
  }

  @Override
  public String description() {
    return "OpenBLAS's dgetrf, dgetri and dgesv, in native code";
  }

  @Override
  public Optional<String> unavailableReason() {
    return OpenBlas.unavailableReason();
  }

  @Override
  public Map<String, String> details() {
    return OpenBlas.details();
  }

  @Override
  protected PreparedCall<PackedLu> factor(Matrix a, int threads) {
    return new Lapack(a, threads).factor();
  }

  @Override
  protected PreparedCall<Matrix> invert(Matrix a, int threads) {
    return new Lapack(a, threads).invert();
  }

  @Override
  protected PreparedCall<Matrix> solve(Matrix a, Matrix b, int threads) {
    return new Lapack(a, threads).solve(b);
  }
}
