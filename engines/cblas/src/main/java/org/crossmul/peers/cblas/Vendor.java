package org.crossmul.peers.cblas;

import com.sun.jna.Function;
import com.sun.jna.Native;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * What CBLAS leaves to each library, as far as this one tells.
 *
 * @param wideIntegers whether sizes are passed in 64 bits (ILP64)
 * @param threadSetter sets the thread count, if the library lets it be set
 * @param threading what to tell the user about threads
 */
record Vendor(
    String version,
    String kernel,
    boolean wideIntegers,
    Optional<IntConsumer> threadSetter,
    String threading) {
  private static final String UNKNOWN = "unknown";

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
                  Native.toString(version).strip(),
                  Optional.empty(),
                  false,
                  false,
                  library.function("MKL_Set_Num_Threads"));
            });
  }

  private static Vendor unknown(SharedLibrary library) {
    return of(
        UNKNOWN + " (" + library.file().getFileName() + ")",
        Optional.empty(),
        false,
        false,
        Optional.empty());
  }

  private static Vendor of(
      String version,
      Optional<String> kernel,
      boolean wideIntegers,
      boolean serial,
      Optional<Function> setter) {
    // BLIS takes the count in 64 bits; the others read the low half of the same register.
    Optional<IntConsumer> threadSetter =
        setter
            .filter(function -> !serial)
            .map(function -> count -> function.invokeVoid(new Object[] {(long) count}));
    String threading =
        serial
            ? "1 (the library was built without threads)"
            : setter
                .map(function -> "set by " + function.getName())
                .orElse("not obeyed: the library has no known function that sets the count");
    return new Vendor(version, kernel.orElse(UNKNOWN), wideIntegers, threadSetter, threading);
  }
}
