package org.crossmul.peers.cblas;

import com.sun.jna.Function;
import com.sun.jna.Native;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * What CBLAS leaves to each library, as far as this one tells.
 *
 * @param wideIntegers whether sizes are passed in 64 bits (ILP64)
 * @param threadSetter sets the thread count, if the library lets it be set
 * @param callerSetter sets the count of the calling thread, where the library keeps one
 * @param threading what to tell the user about threads
 */
record Vendor(
    String version,
    String kernel,
    boolean wideIntegers,
    Optional<IntConsumer> threadSetter,
    IntConsumer callerSetter,
    String threading) {
  private static final String UNKNOWN = "unknown";
  private static final String OPENMP_SETTER = "omp_set_num_threads";

  /**
   * These set the count of the calling thread alone. A symbol is also found in what a library
   * needs.
   */
  private static final List<String> CALLER_SETTERS =
      List.of(OPENMP_SETTER, "bli_thread_set_num_threads");

  static Vendor of(SharedLibrary library) {
    return openBlas(library)
        .or(() -> blis(library))
        .or(() -> mkl(library))
        .orElseGet(() -> unknown(library));
  }

  private static Optional<Vendor> openBlas(SharedLibrary library) {
    return library
        .text("openblas_get_config")
        .map(
            config ->
                of(
                    library,
                    config,
                    library.text("openblas_get_corename"),
                    config.contains("USE64BITINT"),
                    library.integer("openblas_get_parallel").orElse(1) == 0,
                    library.function("openblas_set_num_threads")));
  }

  private static Optional<Vendor> blis(SharedLibrary library) {
    return library
        .text("bli_info_get_version_str")
        .map(
            version ->
                of(
                    library,
                    "BLIS " + version,
                    library
                        .integer("bli_arch_query_id")
                        .flatMap(id -> library.text("bli_arch_string", id)),
                    library.integer("bli_info_get_blas_int_type_size").orElse(32) == 64,
                    library.integer("bli_info_get_enable_threading").orElse(1) == 0,
                    library.function("bli_thread_set_num_threads")));
  }

  private static Optional<Vendor> mkl(SharedLibrary library) {
    return library
        .function("MKL_Get_Version_String")
        .map(
            getter -> {
              byte[] version = new byte[256];
              getter.invokeVoid(new Object[] {version, version.length - 1});
              return of(
                  library,
                  Native.toString(version).strip(),
                  Optional.empty(),
                  false,
                  false,
                  library.function("MKL_Set_Num_Threads"));
            });
  }

  private static Vendor unknown(SharedLibrary library) {
    return of(
        library,
        UNKNOWN + " (" + library.file().getFileName() + ")",
        Optional.empty(),
        false,
        false,
        Optional.empty());
  }

  private static Vendor of(
      SharedLibrary library,
      String version,
      Optional<String> kernel,
      boolean wideIntegers,
      boolean serial,
      Optional<Function> setter) {
    Optional<Function> known =
        setter.or(() -> library.function(OPENMP_SETTER)).filter(function -> !serial);
    List<IntConsumer> ofCaller =
        CALLER_SETTERS.stream()
            .flatMap(name -> library.function(name).stream())
            .filter(function -> !serial)
            .map(Vendor::taking)
            .toList();
    String threading =
        serial
            ? "1 (the library was built without threads)"
            : known
                .map(function -> "set by " + function.getName())
                .orElse("not obeyed: the library has no known function that sets the count");
    return new Vendor(
        version,
        kernel.orElse(UNKNOWN),
        wideIntegers,
        known.map(Vendor::taking),
        count -> ofCaller.forEach(each -> each.accept(count)),
        threading);
  }

  /** BLIS takes the count in 64 bits; the others read the low half of the same register. */
  private static IntConsumer taking(Function setter) {
    return count -> setter.invokeVoid(new Object[] {(long) count});
  }
}
