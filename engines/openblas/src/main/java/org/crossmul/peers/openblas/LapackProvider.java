package org.crossmul.peers.openblas;

import java.util.Map;
import java.util.Optional;
import org.bytedeco.javacpp.DoublePointer;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.peers.support.Calls;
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
    Lapack lapack = new Lapack(a, threads);
    return Calls.of(lapack::factor, lapack::factors, lapack::close);
  }

  @Override
  protected PreparedCall<Matrix> invert(Matrix a, int threads) {
    Lapack lapack = new Lapack(a, threads);
    int length = lapack.inverseWorkspace();
    MallocArray workspace = new MallocArray(length);
    DoublePointer work = workspace.at(0);
    return Calls.of(
        () -> lapack.invert(work, length),
        lapack::matrix,
        () -> {
          lapack.close();
          workspace.close();
        });
  }

  @Override
  protected PreparedCall<Matrix> solve(Matrix a, Matrix b, int threads) {
    Lapack lapack = new Lapack(a, threads);
    LapackMatrix x = new LapackMatrix(b);
    return Calls.of(
        () -> lapack.solve(x, b.cols()),
        x::toMatrix,
        () -> {
          lapack.close();
          x.close();
        });
  }
}
