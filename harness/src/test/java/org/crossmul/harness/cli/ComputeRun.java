package org.crossmul.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.crossmul.api.EngineException;
import org.crossmul.harness.console.UsageException;
import org.crossmul.io.MatrixFileException;
import picocli.CommandLine;

/** What one run of {@code compute} in this JVM printed and returned. */
record ComputeRun(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("crossmul.root"));

  /**
   * Runs a command.
   *
   * @param input standard input
   * @param words arguments with spaces between them; {@code @name} is a file in docs/examples
   * @param more further arguments, each taken whole
   */
  static ComputeRun of(String input, String words, Object... more) {
    String[] arguments =
        Stream.concat(
                Arrays.stream(words.split(" +", -1)).map(ComputeRun::resolve),
                Arrays.stream(more).map(Object::toString))
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    // Loading a plugin replaces the context loader, which later tests need.
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    int status =
        new CommandLine(new ComputeCommand(new ByteArrayInputStream(input.getBytes(UTF_8))))
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err, true))
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  if (!(e instanceof UsageException
                      || e instanceof MatrixFileException
                      || e instanceof EngineException)) {
                    throw new AssertionError(e);
                  }
                  command.getErr().println("error: " + e.getMessage());
                  return 2;
                })
            .execute(arguments);
    Thread.currentThread().setContextClassLoader(loader);
    return new ComputeRun(status, out.toString(), err.toString());
  }

  /** Runs a command whose standard input is a matrix written like {@code 1 2; 3 4}. */
  static ComputeRun on(String matrix, String words, Object... more) {
    return of(matrix.replace("; ", "\n") + "\n", words, more);
  }

  private static String resolve(String word) {
    return word.startsWith("@")
        ? ROOT.resolve("docs/examples/" + word.substring(1)).toString()
        : word;
  }

  /** The result of a run that succeeded, with a semicolon for each line break. */
  String result() {
    assertThat(status).as(err).isZero();
    assertThat(out).endsWith("\n");
    return out.strip().replace("\n", "; ");
  }

  /** The numbers of the result, row by row. */
  double[] values() {
    return numbers(result());
  }

  static double[] numbers(String text) {
    return Arrays.stream(text.replace("inf", "Infinity").split("[; ]+", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Standard error of a run that was refused and printed no result. */
  String refusal() {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    return err;
  }

  /** The number that follows {@code name} on standard error. */
  double remark(String name) {
    String line = err.lines().filter(l -> l.startsWith(name + ": ")).findFirst().orElseThrow();
    return Double.parseDouble(line.substring(name.length() + 2).split(" ", -1)[0]);
  }
}
