package org.crossmul.peers.openblas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas_full;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.PreparedCall;
import org.crossmul.peers.support.Gemm;
import org.crossmul.peers.support.NativeArray;
import org.crossmul.peers.support.NativeBlas;
import org.crossmul.peers.support.NativeProduct;

/** OpenBLAS's {@code cblas_dgemm}. */
public final class OpenBlasEngine implements MultiplicationEngine {
  private final Binding binding;

  /** Makes one that uses every processor. */
  public OpenBlasEngine() {
    this(Runtime.getRuntime().availableProcessors());
  }

  private OpenBlasEngine(int threads) {
    binding = new Binding(threads);
  }

  @Override
  public String id() {
    return "openblas";
  }

  @Override
  public String description() {
    return "OpenBLAS's cblas_dgemm, in native code";
  }

  @Override
  public Optional<String> unavailableReason() {
    return OpenBlas.unavailableReason();
  }

  @Override
  public List<EngineOption> options() {
    return List.of(EngineOption.THREADS);
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return new OpenBlasEngine(settings.threads().orElse(binding.threads()));
  }

  @Override
  public Map<String, String> details() {
    return OpenBlas.details();
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    NativeProduct.multiply(binding, alpha, a, b, beta, c);
  }

  @Override
  public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
    return NativeProduct.prepare(binding, a, b);
  }

  private record Binding(int threads) implements NativeBlas<DoublePointer> {
    @Override
    public NativeArray<DoublePointer> allocate(long length) {
      return new MallocArray(length);
    }

    @Override
    public void dgemm(
        Gemm g, double alpha, DoublePointer a, DoublePointer b, double beta, DoublePointer c) {
      OpenBlas.THREADS.run(
          threads,
          () ->
              openblas_full.cblas_dgemm(
                  g.order(),
                  g.transA(),
                  g.transB(),
                  g.m(),
                  g.n(),
                  g.k(),
                  alpha,
                  a,
                  g.lda(),
                  b,
                  g.ldb(),
                  beta,
                  c,
                  g.ldc()));
    }
  }
}
