package org.crossmul.peers.cblas;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.crossmul.api.EngineException;
import org.crossmul.peers.support.Gemm;
import org.crossmul.peers.support.NativeArray;
import org.crossmul.peers.support.NativeBlas;
import org.crossmul.peers.support.PeerDetails;

/** A loaded library that has {@code cblas_dgemm}. */
final class CblasLibrary {
  /** A process loads a file once, and every engine on it shares its thread count. */
  private static final Map<Path, CblasLibrary> LOADED = new ConcurrentHashMap<>();

  private final SharedLibrary library;
  private final Function dgemm;
  private final Vendor vendor;

  private CblasLibrary(SharedLibrary library) {
    this.library = library;
    dgemm = library.function("cblas_dgemm").orElseThrow(() -> lacksDgemm(library));
    vendor = Vendor.of(library);
    if (vendor.wideIntegers()) {
      throw new EngineException(
          "cblas: " + library.file() + " takes 64-bit sizes (ILP64); give its 32-bit (LP64) build");
    }
  }

  /** Loads the library, or throws an {@link EngineException} that says why not. */
  static CblasLibrary open(String path) {
    SharedLibrary library = SharedLibrary.open(path);
    return LOADED.computeIfAbsent(library.file(), file -> new CblasLibrary(library));
  }

  private static EngineException lacksDgemm(SharedLibrary library) {
    String advice =
        library.function("dgemm_").isPresent()
            ? "it has only the Fortran interface, so give a build with CBLAS"
            : "give a BLAS library with the CBLAS interface";
    return new EngineException(
        "cblas: " + library.file() + " has no symbol cblas_dgemm; " + advice);
  }

  /** Returns the file with its folder, as builds of one library often differ only in that. */
  String name() {
    Path file = library.file();
    return file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount()).toString();
  }

  Map<String, String> details() {
    Map<String, String> details = PeerDetails.of(vendor.version(), vendor.kernel());
    details.put("library", library.file().toString());
    details.put("threads", vendor.threading());
    return details;
  }

  NativeBlas<Pointer> withThreads(int threads) {
    return new NativeBlas<>() {
      @Override
      public NativeArray<Pointer> allocate(long length) {
        return new JnaArray(length);
      }

      @Override
      public void dgemm(Gemm g, double alpha, Pointer a, Pointer b, double beta, Pointer c) {
        Object[] arguments = {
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
          g.ldc()
        };
        vendor.threadCount().run(threads, () -> dgemm.invokeVoid(arguments));
      }
    };
  }
}
