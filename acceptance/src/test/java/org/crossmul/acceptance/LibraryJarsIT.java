package org.crossmul.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The libraries, as another project gets them. */
class LibraryJarsIT {
  private static Path jar(String module, String classifier) {
    String artifact =
        "crossmul-" + Path.of(module).getFileName() + "-" + System.getProperty("crossmul.version");
    return Built.ROOT.resolve(module + "/target/" + artifact + classifier + ".jar");
  }

  @ParameterizedTest
  @CsvSource({
    "api/spi, api",
    "api/testkit, testkit",
    "api/io, io",
    "engines/builtin, engines",
    "reductions, reductions",
    "reports, reports"
  })
  void eachHasAModuleName(String module, String name) {
    assertThat(ModuleFinder.of(jar(module, "")).find("org.crossmul." + name)).isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "api/testkit, testkit testkit/junit",
    "api/io, io",
    "reductions, reductions reductions/converse reductions/exact reductions/grammar reductions/graph reductions/polynomial"
  })
  void theJavadocHasThePublicPackagesAlone(String module, String packages) throws IOException {
    assumeTrue(System.getProperty("quick") == null, "the quick build makes no Javadoc");

    try (ZipFile javadoc = new ZipFile(jar(module, "-javadoc").toFile())) {
      assertThat(javadoc.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.endsWith("/package-summary.html"))
          .map(name -> name.replaceAll(".*org/crossmul/(.*)/[^/]*", "$1"))
          .containsExactlyInAnyOrder(packages.split(" ", -1));
    }
  }
}
