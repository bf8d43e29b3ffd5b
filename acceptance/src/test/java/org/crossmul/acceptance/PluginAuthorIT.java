package org.crossmul.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two ways of writing a plugin that the manual walks through. */
class PluginAuthorIT {
  private static final Path EXAMPLE = Path.of(System.getProperty("example.copy"));
  private static final Path SOURCE_FILE = Built.ROOT.resolve("docs/examples/MyEngine.java");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"crossmul-spi", "crossmul-testkit"})
  void theInstalledArtifactsHaveSourcesAndJavadoc(String artifact) throws IOException {
    assumeTrue(System.getProperty("quick") == null, "the quick build makes neither");
    String version = System.getProperty("crossmul.version");
    Path installed =
        Path.of(System.getProperty("example.repository"), "org/crossmul", artifact, version);

    assertThat(entries(installed.resolve(artifact + "-" + version + "-sources.jar")))
        .anyMatch(name -> name.endsWith(".java"));
    assertThat(entries(installed.resolve(artifact + "-" + version + "-javadoc.jar")))
        .contains("index.html");
  }

  @Test
  void theExampleRanTheKitInABuildOutsideTheSourceTree() throws IOException {
    Path report =
        EXAMPLE.resolve("target/surefire-reports/org.crossmul.example.ExampleEngineTest.txt");

    assertThat(EXAMPLE.toRealPath().startsWith(Built.ROOT.toRealPath())).isFalse();
    assertThat(report).content().containsPattern("Tests run: [1-9][0-9]+, Failures: 0, Errors: 0");
  }

  @Test
  void theJarVerifiesTheExample() throws Exception {
    String jar = EXAMPLE.resolve("target/example-engine-1.0.jar").toString();

    assertThat(Built.assertVerifies(folder, Map.of(), "--plugin", jar, "--engines", "example"))
        .contains("example-engine-1.0.jar");
  }

  @ParameterizedTest
  @CsvSource({"MyEngine.java, multiply", "MyFloatEngine.java, multiply-float32"})
  @Tag("slow")
  void theJarVerifiesTheManualsSourceFiles(String name, String operation) throws Exception {
    String file = SOURCE_FILE.resolveSibling(name).toString();

    assertThat(Built.assertVerifies(folder, Map.of(), "--plugin", file, "--engines", "mine"))
        .contains(name, '"' + operation + '"');
  }

  @Test
  @Tag("slow")
  void theJarFailsThatFileWithoutItsRemainderLoop() throws Exception {
    Files.writeString(
        folder.resolve("MyEngine.java"),
        Files.readString(SOURCE_FILE).replace("; j < n; j++", "; j < 0; j++"));

    Built.Exit exit =
        Built.verify(folder, Map.of(), "--plugin", "MyEngine.java", "--engines", "mine");

    assertThat(exit.status()).as(exit.output()).isEqualTo(1);
    assertThat(folder.resolve("report/junit.xml")).content().contains("<failure");
  }

  private static List<String> entries(Path jar) throws IOException {
    try (var file = new JarFile(jar.toFile())) {
      return file.stream().map(JarEntry::getName).toList();
    }
  }
}
