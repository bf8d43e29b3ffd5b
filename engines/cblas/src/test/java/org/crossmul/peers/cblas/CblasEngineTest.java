package org.crossmul.peers.cblas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.Verifier;
import org.crossmul.testkit.junit.ConformanceTests;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class CblasEngineTest {
  private static final String BLIS = "blis-serial/libblis.so.4";
  private static final String REFERENCE = "blas/libblas.so.3";
  private static final Path COMPILER = Path.of("/usr/bin/cc");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicContainer> blisConforms() {
    return conformance(installed(BLIS));
  }

  @TestFactory
  Stream<DynamicContainer> theReferenceBlasConforms() {
    return conformance(installed(REFERENCE));
  }

  @Test
  void recordsWhatTheLibraryReportsAboutItself() {
    MultiplicationEngine engine = load(installed(BLIS));

    assertThat(engine.displayName().orElseThrow()).startsWith("cblas (blis-serial/libblis.so.4");
    assertThat(engine.details().get("version")).matches("BLIS [0-9].*");
    assertThat(engine.details().get("kernel")).isNotIn("", "unknown");
    assertThat(engine.details().get("threads")).contains("built without threads");
  }

  @Test
  void aLibraryIsNotMistakenForOneLoadedBeforeIt() {
    load(installed(BLIS));

    Map<String, String> details = load(installed(REFERENCE)).details();

    assertThat(details.get("version")).startsWith("unknown");
    assertThat(details.get("threads")).startsWith("not obeyed");
  }

  @Test
  void theLibraryMustBeNamed() {
    assertThatThrownBy(() -> Engines.load("cblas")).hasMessageContaining("cblas:library=");
  }

  @Test
  void aMissingFileIsRefused() {
    assertRefused(folder.resolve("libnone.so"), "cannot find");
  }

  /** As macOS has Accelerate. Linux's loader too knows a loaded library whose file is gone. */
  @Test
  void aLibraryThatOnlyTheLoaderHasIsUsed() throws Exception {
    Path library =
        compiled(
                Files.readString(
                    Path.of(System.getProperty("crossmul.root"), "docs/examples/my_blas.c")))
            .toRealPath();
    MultiplicationEngine holder = load(library);
    Files.delete(library);

    assertThat(Verifier.of(Engines.catalog(), spec(library)).replay("5x3x4").distinctFailures())
        .isEmpty();
    assertThat(load(library).displayName()).isEqualTo(holder.displayName());
  }

  @Test
  void aBareNameIsRecordedAsTheFileThatTheLoaderChose() {
    Path file = installed("libblis.so.4");

    assertThat(load(file.getFileName()).details()).isEqualTo(load(file).details());
  }

  @Test
  void aFolderIsRefused() {
    assertRefused(folder, "is not a file");
  }

  @Test
  void aFileThatIsNotALibraryIsRefused() throws IOException {
    assertRefused(
        Files.writeString(folder.resolve("libtext.so"), "text"),
        "does not load as a shared library");
  }

  @Test
  void aLibraryWithoutTheSymbolIsRefused() {
    Path jdkLibrary =
        Path.of(
            System.getProperty("java.home"),
            Platform.isWindows() ? "bin" : "lib",
            System.mapLibraryName("java"));

    assertRefused(jdkLibrary, "has no symbol cblas_dgemm or cblas_sgemm");
  }

  @ParameterizedTest
  @CsvSource({
    "FLOAT64, cblas_dgemm, FLOAT32, cblas_sgemm or sgemm_",
    "FLOAT32, cblas_sgemm, FLOAT64, cblas_dgemm or dgemm_",
    "FLOAT32, sgemm_, FLOAT64, cblas_dgemm or dgemm_"
  })
  void aMissingRoutineMakesOnlyItsOwnTypeUnavailable(
      NumberType type, String routine, NumberType otherType, String missing) throws Exception {
    EngineSpec spec = spec(compiled("void " + routine + "(void) {}"));

    assertThat(Engines.catalog().load(type, spec).details()).containsEntry("routine", routine);
    assertThat(Engines.catalog().configure(otherType, spec).unavailableReason().orElseThrow())
        .contains("libone.so has no symbol " + missing + ";");
  }

  @ParameterizedTest
  @EnumSource
  void aBlasWithOnlyTheFortranInterfaceIsCalledInEveryLayout(NumberType type) throws Exception {
    String source =
        Files.readString(Path.of(System.getProperty("crossmul.root"), "docs/examples/my_blas.c"));
    String typed =
        type == NumberType.FLOAT64
            ? source
            : source.replace("double", "float").replace("dgemm", "sgemm");
    Verifier verifier = Verifier.of(Engines.catalog(), type, spec(compiled(typed)));

    for (String layouts :
        List.of("", ",a=t", ",b=tp2", ",c=tp1", ",a=tp3,b=t,c=t", ",b=p1,c=tp2")) {
      assertThat(verifier.replay("5x3x4,alpha=2,beta=-3" + layouts).distinctFailures()).isEmpty();
    }
  }

  @Test
  void aKernelHasOnlyTheSymbolsThatItDefinesItself() throws Exception {
    Path kernel =
        compiled(
            "void dgemm_(void); void square_dgemm(void) { dgemm_(); }",
            installed(REFERENCE).toString());
    var library =
        new ProductLibrary(
            SharedLibrary.open(kernel.toString(), "one"), List.of(Convention.values()), true);

    assertThat(library.types()).containsExactly(NumberType.FLOAT64);
    assertThat(library.details(NumberType.FLOAT64)).containsEntry("routine", "square_dgemm");
  }

  /** BLIS and OpenMP keep a count for each calling thread, and JMH calls from new threads. */
  @ParameterizedTest
  @ValueSource(strings = {"bli_thread_set_num_threads", "omp_set_num_threads"})
  void everyCallingThreadGetsTheThreadCount(String setter) throws Exception {
    String source =
        """
        static __thread int count = 8;
        void %s(int n) { count = n; }
        void dgemm_(char *ta, char *tb, int *m, int *n, int *k, double *alpha, double *a, int *lda,
                    double *b, int *ldb, double *beta, double *c) { *c = count; }
        """;
    MultiplicationEngine engine =
        Engines.catalog().load(spec(compiled(source.formatted(setter))).with("threads", "3"));
    Supplier<Double> countInCall =
        () -> {
          Matrix c = Matrix.identity(1);
          engine.multiply(1, Matrix.identity(1), Matrix.identity(1), 0, c);
          return c.get(0, 0);
        };

    assertThat(countInCall.get()).isEqualTo(3);
    assertThat(CompletableFuture.supplyAsync(countInCall, task -> new Thread(task).start()).join())
        .isEqualTo(3);
  }

  @Test
  void loadingALibraryDoesNotChangeJavasArithmetic() throws Exception {
    String source =
        """
        #include <fenv.h>
        __attribute__((constructor)) void start(void) { fesetround(FE_UPWARD); }
        void dgemm_(void) {}
        """;
    double tiny = Math.scalb(1.0, -60);

    load(compiled(source, "-lm"));

    assertThat(1 + tiny).isEqualTo(1);
  }

  private Path compiled(String source, String... libraries)
      throws IOException, InterruptedException {
    assumeTrue(Platform.isLinux() && Files.isExecutable(COMPILER));
    Path code = Files.writeString(folder.resolve("one.c"), source);
    Path library = folder.resolve("libone.so");
    var command =
        new ProcessBuilder(
            COMPILER.toString(), "-shared", "-fPIC", "-o", library.toString(), code.toString());
    command.command().addAll(List.of(libraries));
    assertThat(command.start().waitFor()).isZero();
    return library;
  }

  private static void assertRefused(Path library, String cause) {
    assertThatThrownBy(() -> load(library))
        .isInstanceOf(EngineException.class)
        .hasMessageContainingAll(library.getFileName().toString(), cause)
        .hasMessageNotContaining("\n");
  }

  private static Stream<DynamicContainer> conformance(Path library) {
    return Stream.of(NumberType.values())
        .map(
            type ->
                dynamicContainer(
                    type.toString(),
                    ConformanceTests.of(
                        Verifier.of(Engines.catalog(), type, spec(library))
                            .withEffort(Effort.QUICK))));
  }

  private static MultiplicationEngine load(Path library) {
    return Engines.catalog().load(spec(library));
  }

  private static EngineSpec spec(Path library) {
    return EngineSpec.parse("cblas").with("library", library.toString());
  }

  /** Where Debian's libblis4-serial and libblas3 put their files. */
  private static Path installed(String name) {
    Path library = Path.of("/usr/lib", Platform.ARCH.replace('-', '_') + "-linux-gnu", name);
    assumeTrue(Boolean.getBoolean("crossmul.blas.required") || Files.exists(library));
    return library;
  }
}
