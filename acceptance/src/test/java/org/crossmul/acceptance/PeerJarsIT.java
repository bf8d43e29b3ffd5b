package org.crossmul.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The peer plugins as they ship. */
class PeerJarsIT {
  private static final boolean X86 = System.getProperty("os.arch").equals("amd64");
  private static final Path DEBIAN_LIBRARIES =
      Path.of("/usr/lib", (X86 ? "x86_64" : System.getProperty("os.arch")) + "-linux-gnu");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"openblas", "netlib", "ejml", "ojalgo", "cblas", "jgrapht"})
  void aJarHoldsItsNoticesAndNotTheSpi(String name) throws IOException {
    try (var jar = new JarFile(Built.plugin(name).toFile())) {
      assertThat(jar.stream().map(JarEntry::getName))
          .contains("META-INF/THIRD-PARTY.txt", "META-INF/Apache-2.0.txt")
          .noneMatch(entry -> entry.startsWith("org/crossmul/api/"));
    }
  }

  @ParameterizedTest
  @CsvSource({"blis-serial/libblis.so.4, BLIS", "blas/libblas.so.3, libblas.so.3"})
  @Tag("slow")
  void theJarVerifiesACblasLibrary(String name, String recorded) throws Exception {
    Path library = DEBIAN_LIBRARIES.resolve(name);
    Built.assumeBlas(Files.exists(library));

    assertThat(Built.assertVerifies(folder, Map.of(), "--engines", "cblas:library=" + library))
        .contains(recorded);
  }

  @Test
  void aMissingLibraryIsBadUsage() throws Exception {
    Built.Exit exit = Built.verify(folder, Map.of(), "--engines", "cblas:library=libnone.so");

    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.output()).contains("cannot find libnone.so");
  }

  @Test
  @Tag("slow")
  void netlibRunsWithoutTheLibrariesLeftOutOfItsJar() throws Exception {
    assertThat(Built.assertVerifies(folder, Map.of(), "--engines", "netlib"))
        .contains("VectorBLAS");
  }

  @Test
  @Tag("slow")
  void aForcedOpenBlasKernelIsRecordedWithAWarning() throws Exception {
    assumeTrue(X86);

    assertThat(
            Built.assertVerifies(
                folder, Map.of("OPENBLAS_CORETYPE", "Nehalem"), "--engines", "openblas"))
        .contains("\"Nehalem\"", "\"warning\"", "OPENBLAS_CORETYPE=Nehalem");
  }
}
