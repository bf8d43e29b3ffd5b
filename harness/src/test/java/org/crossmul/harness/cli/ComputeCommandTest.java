package org.crossmul.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.compute.Diagnostics;
import org.crossmul.harness.operation.compute.ProgressLog;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.io.MatrixFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ComputeCommandTest {
  @TempDir Path folder;

  @Test
  void writesWhatItWouldPrint() {
    Path file = folder.resolve("x.npy");
    ComputeRun saved = ComputeRun.of("", "inverse @a.csv -o", file);

    assertThat(saved.out()).isEmpty();
    assertThat(MatrixFiles.read(file).data())
        .isEqualTo(ComputeRun.of("", "inverse @a.csv").values());
  }

  @Test
  void writesExactResultsThatReadBackExactly() {
    Path file = folder.resolve("x.mtx");
    ComputeRun.of("", "inverse @a.csv --exact -o", file);

    assertThat(ComputeRun.of("", "multiply --exact @a.csv", file).result())
        .isEqualTo("1 0 0; 0 1 0; 0 0 1");
  }

  @Test
  void writesOneFileForEachFactor() {
    ComputeRun.on("1 2; 3 4", "lup - -o", folder.resolve("f.csv"));

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("f.L.csv", "f.U.csv", "f.P.csv");
    assertThat(folder.resolve("f.U.csv")).hasContent("2,1\n0,1");
  }

  @Test
  void leavesFilesAloneWhenItRefuses() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "2");

    assertThat(ComputeRun.of("", "inverse", file, "-o", file).refusal()).contains("is an input");
    assertThat(ComputeRun.of("", "inverse @singular.txt -o", file).refusal()).contains("singular");
    assertThat(ComputeRun.of("", "det none --exact -o", folder.resolve("d.npy")).refusal())
        .contains("cannot hold fractions");
    assertThat(ComputeRun.on("1e300 0; 0 1e300", "det - -o", folder.resolve("d.npy")).refusal())
        .contains("1.0000000000e+600 does not fit a double");
    assertThat(file).hasContent("2");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void givesNoResultFromAnEngineThatIsWrongOrThrows() throws IOException {
    Path plugin =
        Files.writeString(
            folder.resolve("Faulty.java"),
            """
            import org.crossmul.api.*;

            public class Faulty implements MultiplicationEngine {
              public String id() { return "faulty"; }

              public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
                if (b.cols() == 1) throw new IllegalStateException("too thin");
                c.scale(beta);
              }
            }
            """);

    ComputeRun wrong = ComputeRun.of("", "multiply @a.csv @a.csv --engine faulty --plugin", plugin);
    ComputeRun thrown =
        ComputeRun.of("", "multiply @a.csv @b.csv --engine faulty --plugin", plugin);

    assertThat(wrong.status()).isEqualTo(1);
    assertThat(wrong.out()).isEmpty();
    assertThat(wrong.err()).contains("the engine faulty is wrong");
    assertThat(ComputeRun.of("", "power @a.csv 2 --engine faulty --plugin", plugin).status())
        .isEqualTo(1);
    assertThat(thrown.status()).isEqualTo(1);
    assertThat(thrown.err()).contains("3x3x1", "too thin");
  }

  @Test
  void listsEveryOperationAndMethodInItsHelp() {
    String help = new CommandLine(new ComputeCommand()).getUsageMessage();

    for (Operation operation : Catalog.operations()) {
      Syntax syntax = operation.syntax();
      assertThat(help)
          .containsPattern(Pattern.quote(syntax.usage()) + "\\s+" + Pattern.quote(syntax.help()));
      syntax.methods().forEach(method -> assertThat(syntax.help()).contains(method));
    }
  }

  @Test
  void showsProgressOnlyOnceAJobIsLongAndThenSparingly() {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressLog log = new ProgressLog(new Diagnostics(new PrintWriter(err)), clock::get);

    for (int second = 0; second < 10; second++) {
      clock.set(Duration.ofSeconds(second).toNanos());
      log.advance("primes", second, 10);
    }

    assertThat(err.toString().lines())
        .containsExactly("progress: primes, 2 of 10", "progress: primes, 7 of 10");
  }
}
