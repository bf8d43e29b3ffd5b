package org.crossmul.peers.cblas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.NumberType;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;
import org.crossmul.peers.support.BlasEngine;
import org.crossmul.peers.support.Gemm;
import org.jspecify.annotations.Nullable;

/** The {@code cblas} engine of either number type, on whichever shared library the user names. */
abstract class AbstractCblasEngine<M extends StridedMatrix> extends BlasEngine<M> {
  private static final String LIBRARY = "library";

  private final NumberType type;
  private final @Nullable ProductLibrary library;
  private final int threads;

  /** Makes one without a library. */
  AbstractCblasEngine(NumberType type) {
    this.type = type;
    library = null;
    threads = Runtime.getRuntime().availableProcessors();
  }

  /** Makes a copy of {@code base} with the given options. */
  AbstractCblasEngine(AbstractCblasEngine<M> base, EngineSettings settings) {
    type = base.type;
    threads = settings.threads().orElse(base.threads);
    try {
      library = settings.text(LIBRARY).map(AbstractCblasEngine::open).orElse(base.library);
    } catch (EngineException e) {
      throw new EngineException("cblas: " + e.getMessage(), e);
    } catch (LinkageError e) {
      throw new EngineException("cblas: JNA cannot call native code on this host: " + e, e);
    }
  }

  private static ProductLibrary open(String path) {
    List<String> symbols = Convention.symbols(Convention.BLAS, List.of(NumberType.values()));
    return new ProductLibrary(
        SharedLibrary.open(path, path).withFileOf(symbols), Convention.BLAS, false);
  }

  public String id() {
    return "cblas";
  }

  public String description() {
    return Gemm.routine(type) + " from any BLAS library, such as BLIS or MKL";
  }

  public Optional<String> displayName() {
    return Optional.ofNullable(library).map(loaded -> "cblas (" + loaded.name() + ")");
  }

  public Optional<String> unavailableReason() {
    return Optional.ofNullable(library).flatMap(loaded -> loaded.unavailableReason(type));
  }

  public List<EngineOption> options() {
    String help =
        "the path of a shared library that has cblas_%1$s or %1$s_".formatted(Gemm.routine(type));
    return List.of(EngineOption.required(LIBRARY, help), EngineOption.THREADS);
  }

  public Map<String, String> details() {
    return library == null ? Map.of() : library.details(type);
  }

  @Override
  protected PreparedCall<M> bind(double alpha, M a, M b, double beta, M c) {
    if (library == null) {
      throw new EngineException("cblas needs an option: write cblas:library=PATH");
    }
    return library.routine(type, threads, false).bind(alpha, a, b, beta, c);
  }
}
