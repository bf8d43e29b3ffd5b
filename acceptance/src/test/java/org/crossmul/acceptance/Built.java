package org.crossmul.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;

/** What the build made, and the ways in which a user reaches it. */
final class Built {
  static final Path ROOT = Path.of(System.getProperty("crossmul.root"));

  private Built() {}

  record Exit(int status, String output) {}

  static Path plugin(String name) {
    return ROOT.resolve("engines/" + name + "/target/plugins/crossmul-" + name + ".jar");
  }

  /** Skips the test where a native library is absent, unless the build requires it. */
  static void assumeBlas(boolean present) {
    assumeTrue(present || Boolean.getBoolean("crossmul.blas.required"));
  }

  /** Runs the jar's quick verification in {@code folder}, with its report in {@code report/}. */
  static Exit verify(Path folder, Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = ROOT.resolve("harness/target/crossmul.jar").toString();
    var command =
        new ArrayList<>(List.of(java, "-jar", jar, "verify", "--quick", "--out", "report"));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("output.txt");
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.destroy();
    }
    return new Exit(process.exitValue(), Files.readString(log));
  }

  /** Has the jar verify one engine, asserts that it passes, and returns {@code results.json}. */
  static String assertVerifies(Path folder, Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    Exit exit = verify(folder, environment, arguments);
    assertThat(exit.status()).as(exit.output()).isZero();
    assertThat(folder.resolve("report/junit.xml"))
        .content()
        .contains("<testcase")
        .doesNotContain("<failure", "<error");
    return Files.readString(folder.resolve("report/results.json"));
  }

  /** Loads the providers in plugin jars, each of which sees the SPI and no other library. */
  static List<OperationProvider> providers(String... plugins) throws IOException {
    List<OperationProvider> providers = new ArrayList<>();
    for (String name : plugins) {
      var loader =
          new URLClassLoader(
              new URL[] {plugin(name).toUri().toURL()}, Matrix.class.getClassLoader());
      ServiceLoader.load(OperationProvider.class, loader).forEach(providers::add);
    }
    return List.copyOf(providers);
  }

  /** Returns the results of a second run, which must start from the inputs again. */
  static List<Matrix> compute(
      OperationProvider provider, String operation, int threads, Matrix... inputs) {
    List<double[]> before = Stream.of(inputs).map(input -> input.data().clone()).toList();
    try (var call = provider.prepare(operation, List.of(inputs), threads)) {
      call.run();
      call.run();
      assertThat(Stream.of(inputs).map(Matrix::data)).containsExactlyElementsOf(before);
      return call.result();
    }
  }
}
