package org.crossmul.peers.openblas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bytedeco.javacpp.Pointer;
import org.crossmul.api.EngineOption;
import org.crossmul.api.NumberType;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;
import org.crossmul.peers.support.BlasEngine;
import org.crossmul.peers.support.Gemm;
import org.crossmul.peers.support.NativeArray;
import org.crossmul.peers.support.NativeBlas;
import org.crossmul.peers.support.NativeProduct;

/** The {@code openblas} engine, apart from the routine of its number type. */
abstract class AbstractOpenBlasEngine<M extends StridedMatrix> extends BlasEngine<M> {
  final int threads;
  private final NumberType type;

  AbstractOpenBlasEngine(NumberType type, int threads) {
    this.type = type;
    this.threads = threads;
  }

  /** Calls the routine, on pointers of the engine's type. */
  abstract void gemm(Gemm g, double alpha, Pointer a, Pointer b, double beta, Pointer c);

  public String id() {
    return "openblas";
  }

  public String description() {
    return "OpenBLAS's " + routine() + ", in native code";
  }

  public Optional<String> unavailableReason() {
    return OpenBlas.unavailableReason();
  }

  public List<EngineOption> options() {
    return List.of(EngineOption.THREADS);
  }

  public Map<String, String> details() {
    Map<String, String> details = new LinkedHashMap<>(OpenBlas.details());
    details.put("routine", routine());
    return details;
  }

  private String routine() {
    return "cblas_" + Gemm.routine(type);
  }

  @Override
  protected PreparedCall<M> bind(double alpha, M a, M b, double beta, M c) {
    return new NativeProduct<>(new Binding(), alpha, a, b, beta, c);
  }

  private final class Binding implements NativeBlas<Pointer> {
    @Override
    public String name() {
      return Gemm.routine(type);
    }

    @Override
    public NativeArray<Pointer> allocate(String operand, long length) {
      return new MallocArray(type, length);
    }

    @Override
    public Runnable gemm(Gemm g, double alpha, Pointer a, Pointer b, double beta, Pointer c) {
      Runnable call = () -> AbstractOpenBlasEngine.this.gemm(g, alpha, a, b, beta, c);
      return () -> OpenBlas.THREADS.run(threads, call);
    }
  }
}
