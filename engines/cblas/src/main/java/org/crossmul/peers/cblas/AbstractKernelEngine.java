package org.crossmul.peers.cblas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.NumberType;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;
import org.crossmul.peers.support.BlasEngine;
import org.jspecify.annotations.Nullable;

/** The engine of either number type for a C file or a shared library that was given as a plugin. */
abstract class AbstractKernelEngine<M extends StridedMatrix> extends BlasEngine<M> {
  /** Each native plugin has a class loader of its own, and so its own copy of these. */
  private static final KernelFolder KERNEL = KernelFolder.find();

  private final NumberType type;
  private final int threads;
  private volatile @Nullable Routine routine;

  /** Loads the library on first use. */
  private static final class Loaded {
    static final ProductLibrary LIBRARY = KERNEL.load(KERNEL.id());
  }

  AbstractKernelEngine(NumberType type) {
    this.type = type;
    threads = Runtime.getRuntime().availableProcessors();
  }

  /** Makes a copy of {@code base} with the given options. */
  AbstractKernelEngine(AbstractKernelEngine<M> base, EngineSettings settings) {
    type = base.type;
    threads = settings.threads().orElse(base.threads);
  }

  public String id() {
    return KERNEL.id();
  }

  public String description() {
    String source = KERNEL.build().isEmpty() ? "a shared library" : "a C file";
    return routine().function().getName() + " from " + source;
  }

  public boolean supports(int m, int k, int n) {
    return routine().supports(m, k, n);
  }

  public List<EngineOption> options() {
    return Loaded.LIBRARY.obeysThreads() ? List.of(EngineOption.THREADS) : List.of();
  }

  public Map<String, String> details() {
    Map<String, String> details = new LinkedHashMap<>(KERNEL.build());
    details.putAll(Loaded.LIBRARY.details(type));
    details.values().removeIf(value -> value.startsWith(Vendor.UNKNOWN));
    if (!KERNEL.build().isEmpty()) {
      // It is a temporary file.
      details.remove("library");
    }
    if (!Posix.isAvailable()) {
      details.put("warning", "there are no guard pages on Windows, so a stray read may pass");
    }
    return details;
  }

  @Override
  protected PreparedCall<M> bind(double alpha, M a, M b, double beta, M c) {
    return routine().bind(alpha, a, b, beta, c);
  }

  private Routine routine() {
    Routine known = routine;
    if (known == null) {
      known = Loaded.LIBRARY.routine(type, threads, GuardPages.areWanted());
      routine = known;
    }
    return known;
  }
}
