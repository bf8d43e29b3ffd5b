package org.crossmul.peers.cblas;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.crossmul.api.EngineException;
import org.crossmul.api.NumberType;
import org.crossmul.peers.support.Gemm;
import org.crossmul.peers.support.NativeArray;
import org.crossmul.peers.support.NativeBlas;
import org.crossmul.peers.support.PeerDetails;

/** A loaded library that has {@code cblas_dgemm}, {@code cblas_sgemm} or both. */
final class CblasLibrary {
  /** A process loads a file once, and every engine on it shares its thread count. */
  private static final Map<Path, CblasLibrary> LOADED = new ConcurrentHashMap<>();

  private final SharedLibrary library;
  private final Map<NumberType, Function> routines = new EnumMap<>(NumberType.class);
  private final Vendor vendor;

  private CblasLibrary(SharedLibrary library) {
    this.library = library;
    for (NumberType type : NumberType.values()) {
      library.function(symbol(type)).ifPresent(routine -> routines.put(type, routine));
    }
    if (routines.isEmpty()) {
      throw new EngineException("cblas: " + lacks(List.of(NumberType.values())));
    }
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

  static String symbol(NumberType type) {
    return "cblas_" + Gemm.routine(type);
  }

  Optional<String> unavailableReason(NumberType type) {
    return routines.containsKey(type) ? Optional.empty() : Optional.of(lacks(List.of(type)));
  }

  private String lacks(List<NumberType> types) {
    String symbols = String.join(" or ", types.stream().map(CblasLibrary::symbol).toList());
    boolean fortran =
        types.stream().anyMatch(type -> library.function(Gemm.routine(type) + "_").isPresent());
    String advice =
        fortran
            ? "it has only the Fortran interface, so give a build with CBLAS"
            : "give a CBLAS library that has it";
    return library.file() + " has no symbol " + symbols + "; " + advice;
  }

  /** Returns the file with its folder, as builds of one library often differ only in that. */
  String name() {
    Path file = library.file();
    return file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount()).toString();
  }

  Map<String, String> details(NumberType type) {
    Map<String, String> details = PeerDetails.of(vendor.version(), vendor.kernel());
    details.put("routine", symbol(type));
    details.put("library", library.file().toString());
    details.put("threads", vendor.threading());
    return details;
  }

  NativeBlas<Pointer> binding(NumberType type, int threads) {
    Function routine = routines.get(type);
    if (routine == null) {
      throw new EngineException("cblas: " + lacks(List.of(type)));
    }
    return new NativeBlas<>() {
      @Override
      public NativeArray<Pointer> allocate(long length) {
        return new JnaArray(type, length);
      }

      @Override
      public void gemm(Gemm g, double alpha, Pointer a, Pointer b, double beta, Pointer c) {
        Object[] arguments = {
          g.order(),
          g.transA(),
          g.transB(),
          g.m(),
          g.n(),
          g.k(),
          scalar(type, alpha),
          a,
          g.lda(),
          b,
          g.ldb(),
          scalar(type, beta),
          c,
          g.ldc()
        };
        vendor.threadCount().run(threads, () -> routine.invokeVoid(arguments));
      }
    };
  }

  /** JNA chooses the C type of an argument by its class. */
  private static Object scalar(NumberType type, double value) {
    if (type == NumberType.FLOAT32) {
      return (float) value;
    }
    return value;
  }
}
