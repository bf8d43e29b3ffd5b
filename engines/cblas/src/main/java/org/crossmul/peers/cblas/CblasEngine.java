package org.crossmul.peers.cblas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.PreparedCall;
import org.crossmul.peers.support.NativeProduct;
import org.jspecify.annotations.Nullable;

/** The {@code cblas_dgemm} of whichever shared library the user names. */
public final class CblasEngine implements MultiplicationEngine {
  private static final EngineOption LIBRARY =
      EngineOption.required("library", "the path of a shared library that has cblas_dgemm");

  private final @Nullable CblasLibrary library;
  private final int threads;

  /** Makes one without a library. */
  public CblasEngine() {
    this(null, Runtime.getRuntime().availableProcessors());
  }

  private CblasEngine(@Nullable CblasLibrary library, int threads) {
    this.library = library;
    this.threads = threads;
  }

  @Override
  public String id() {
    return "cblas";
  }

  @Override
  public String description() {
    return "cblas_dgemm from any shared library, such as BLIS or MKL";
  }

  @Override
  public Optional<String> displayName() {
    return Optional.ofNullable(library).map(loaded -> "cblas (" + loaded.name() + ")");
  }

  @Override
  public List<EngineOption> options() {
    return List.of(LIBRARY, EngineOption.THREADS);
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    int count = settings.threads().orElse(threads);
    try {
      return new CblasEngine(
          settings.text(LIBRARY.key()).map(CblasLibrary::open).orElse(library), count);
    } catch (LinkageError e) {
      throw new EngineException("cblas: JNA cannot call native code on this host: " + e, e);
    }
  }

  @Override
  public Map<String, String> details() {
    return library == null ? Map.of() : library.details();
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    NativeProduct.multiply(library().withThreads(threads), alpha, a, b, beta, c);
  }

  @Override
  public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
    return NativeProduct.prepare(library().withThreads(threads), a, b);
  }

  private CblasLibrary library() {
    if (library == null) {
      throw new EngineException("cblas needs an option: write cblas:library=PATH");
    }
    return library;
  }
}
