package org.crossmul.peers.cblas;

import com.sun.jna.Function;
import com.sun.jna.Native;
import java.util.List;
import java.util.Optional;
import org.crossmul.peers.support.GlobalThreadCount;

/**
 * The properties that differ between libraries, as far as a library reports them.
 *
 * @param wideIntegers whether sizes are passed in 64 bits (ILP64)
 * @param threadCount sets the thread count, if the library allows that
 * @param threading what to tell the user about threads
 */
record Vendor(
    String version,
    String kernel,
    boolean wideIntegers,
    GlobalThreadCount threadCount,
    String threading) {
  static final String UNKNOWN = "unknown";
  private static final String SET_BY = "set by ";
  private static final String OPENMP_SETTER = "omp_set_num_threads";

  /** These set the calling thread's count only. They may be in a dependency of the library. */
  private static final List<String> CALLER_SETTERS =
      List.of(OPENMP_SETTER, "bli_thread_set_num_threads");

  static Vendor of(SharedLibrary library) {
    return library
        .text("openblas_get_config")
        .map(config -> openBlas(library, config))
        .or(() -> library.text("bli_info_get_version_str").map(version -> blis(library, version)))
        .or(() -> library.function("MKL_Get_Version_String").map(getter -> mkl(library, getter)))
        .orElseGet(() -> unknown(library));
  }

  boolean obeysThreads() {
    return threading.startsWith(SET_BY);
  }

  private static Vendor openBlas(SharedLibrary library, String config) {
    String kernel = library.text("openblas_get_corename").orElse(UNKNOWN);
    boolean wide = config.contains("USE64BITINT");
    boolean serial = library.integer("openblas_get_parallel").orElse(1) == 0;
    return of(library, config, kernel, wide, serial, "openblas_set_num_threads");
  }

  private static Vendor blis(SharedLibrary library, String version) {
    Optional<Integer> arch = library.integer("bli_arch_query_id");
    String kernel = arch.flatMap(id -> library.text("bli_arch_string", id)).orElse(UNKNOWN);
    boolean wide = library.integer("bli_info_get_blas_int_type_size").orElse(32) == 64;
    boolean serial = library.integer("bli_info_get_enable_threading").orElse(1) == 0;
    return of(library, "BLIS " + version, kernel, wide, serial, "bli_thread_set_num_threads");
  }

  private static Vendor mkl(SharedLibrary library, Function versionGetter) {
    byte[] text = new byte[256];
    versionGetter.invokeVoid(new Object[] {text, text.length - 1});
    return of(library, Native.toString(text).strip(), UNKNOWN, false, false, "MKL_Set_Num_Threads");
  }

  private static Vendor unknown(SharedLibrary library) {
    String version = UNKNOWN + " (" + library.file().getFileName() + ")";
    return of(library, version, UNKNOWN, false, false, OPENMP_SETTER);
  }

  private static Vendor of(
      SharedLibrary library,
      String version,
      String kernel,
      boolean wideIntegers,
      boolean serial,
      String setterName) {
    if (serial) {
      String threading = "1 (the library was built without threads)";
      return new Vendor(version, kernel, wideIntegers, new GlobalThreadCount(n -> {}), threading);
    }
    Optional<Function> setter =
        library.function(setterName).or(() -> library.function(OPENMP_SETTER));
    List<Function> callerSetters =
        CALLER_SETTERS.stream().flatMap(name -> library.function(name).stream()).toList();
    var threadCount =
        new GlobalThreadCount(
            count -> setter.ifPresent(function -> set(function, count)),
            count -> callerSetters.forEach(function -> set(function, count)));
    String threading =
        setter
            .map(function -> SET_BY + function.getName())
            .orElse("not obeyed: the library has no known function that sets the count");
    return new Vendor(version, kernel, wideIntegers, threadCount, threading);
  }

  /** BLIS takes the count in 64 bits; the others read the low half of the same register. */
  private static void set(Function setter, long count) {
    setter.invokeVoid(new Object[] {count});
  }
}
