package org.crossmul.harness.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsFile;

/** The built jar, copied alone into a folder and run there as a user would. */
final class Jar {
  static final Path ROOT = Path.of(System.getProperty("crossmul.root"));
  static final Path BUILT = ROOT.resolve("harness/target/crossmul.jar");
  private static final Schema SCHEMA = publishedSchema();

  final Path folder;
  final List<String> flags = new ArrayList<>();
  final Map<String, String> env = new HashMap<>();
  private int runs;

  /** How a run ended. */
  record Exit(int status, String out, String err) {
    Exit assertStatus(int expected) {
      assertThat(status).as("exit status; the output was:%n%s%n%s", out, err).isEqualTo(expected);
      return this;
    }

    /** Standard output without its line wrapping. */
    String flowed() {
      return out.replaceAll("\\s+", " ");
    }
  }

  /** A run that goes on. */
  record Running(Process process, Path out, Path err) {
    Exit await() {
      try {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the run ends").isTrue();
        return new Exit(process.exitValue(), Files.readString(out), Files.readString(err));
      } catch (IOException | InterruptedException e) {
        throw new IllegalStateException(e);
      } finally {
        process.destroyForcibly();
      }
    }
  }

  Jar(Path folder) throws IOException {
    this.folder = folder;
    Files.copy(BUILT, folder.resolve("crossmul.jar"));
  }

  private static Schema publishedSchema() {
    try {
      return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(Files.readString(ROOT.resolve("docs/results.schema.json")), InputFormat.JSON);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a command line whose words are separated by single spaces. */
  Exit run(String line) {
    return start(line).await();
  }

  Running start(String line) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-jar", "crossmul.jar"));
    command.addAll(line.isEmpty() ? List.of() : List.of(line.split(" ")));
    return start(command);
  }

  /** Runs a line in a shell that finds this JDK's {@code java}. */
  Exit shell(String line) {
    return start(List.of("bash", "-ec", line)).await();
  }

  private Running start(List<String> command) {
    runs++;
    Path out = folder.resolve("out-" + runs + ".log");
    Path err = folder.resolve("err-" + runs + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().remove("GITHUB_STEP_SUMMARY");
    builder
        .environment()
        .merge("PATH", System.getProperty("java.home") + "/bin", (path, bin) -> bin + ":" + path);
    builder.environment().putAll(env);
    try {
      return new Running(builder.start(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Results results() throws IOException {
    return results("crossmul-report");
  }

  /** Reads a run's results, which must fit the published schema. */
  Results results(String out) throws IOException {
    Path path = folder.resolve(out);
    String json = Files.readString(Files.isDirectory(path) ? path.resolve(ResultsFile.NAME) : path);
    assertThat(SCHEMA.validate(json, InputFormat.JSON)).isEmpty();
    return ResultsFile.read(path);
  }

  String read(String file) throws IOException {
    return Files.readString(folder.resolve(file), UTF_8);
  }

  void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text, UTF_8);
  }
}
