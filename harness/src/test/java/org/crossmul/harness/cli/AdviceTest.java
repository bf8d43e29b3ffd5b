package org.crossmul.harness.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each warning of {@code compute} is true, and its advice works. */
class AdviceTest {
  private static final String TIMES = "1700000000 1; 1700000060 1; 1700000120 1";
  private static final int SIZE = 70;

  /** Wilkinson's matrix, transposed since the pivots are chosen within rows. */
  private static final String GROWING =
      matrix(
          SIZE, SIZE, (i, j) -> i == SIZE - 1 ? 1 + 0.1 / (j + 1) : i == j ? 1 : j > i ? -0.99 : 0);

  @ParameterizedTest
  @ValueSource(strings = {"", " --method lup", " --engine naive", " --engine strassen:cutoff=8"})
  void pivotGrowthInSolvePointsToLstsq(String options, @TempDir Path folder) throws IOException {
    Path b =
        Files.writeString(
            folder.resolve("b.txt"), matrix(SIZE, 1, (i, j) -> Math.sin(i)).replace("; ", "\n"));
    assertThat(warnings(ComputeRun.on(GROWING, "solve -" + options, b)))
        .singleElement()
        .asString()
        .endsWith("use lstsq")
        .doesNotContain("default");
    ComputeRun advised = ComputeRun.on(GROWING, "lstsq -", b);
    assertThat(warnings(advised)).isEmpty();
    assertThat(advised.remark("distance")).isLessThan(1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lup -", "lup - --method general"})
  void pivotGrowthInTheFactorsPointsToExactWork(String command) {
    assertThat(warnings(ComputeRun.on(GROWING, command)))
        .singleElement()
        .asString()
        .endsWith("use --exact");
  }

  @Test
  @Tag("slow")
  void anUnstableMethodOrEngineIsNamedAlone(@TempDir Path folder) throws IOException {
    String hilbert = matrix(5, 5, (i, j) -> 1.0 / (i + j + 1));
    assertThat(warnings(ComputeRun.on(hilbert, "inverse - --method normal")))
        .last()
        .asString()
        .endsWith("use the default method");
    Random random = new Random(1);
    String a = matrix(128, 128, (i, j) -> random.nextGaussian());
    Path b = Files.writeString(folder.resolve("b.txt"), "1\n".repeat(128));
    assertThat(warnings(ComputeRun.on(a, "solve - --engine winograd:cutoff=2,leaf=naive", b)))
        .singleElement()
        .asString()
        .endsWith("use the default engine");
  }

  @Test
  void theAdviceAfterARankCutGivesTheSlope(@TempDir Path folder) throws IOException {
    Path b = Files.writeString(folder.resolve("b.txt"), "1\n2\n3\n");
    assertThat(warnings(ComputeRun.on(TIMES, "lstsq -", b)))
        .singleElement()
        .asString()
        .contains("scale of the columns", "from 2 to 1", "use --exact, or scale the columns");
    assertThat(ComputeRun.on(TIMES, "lstsq - --exact", b).result()).startsWith("1/60; ");
    ComputeRun scaled = ComputeRun.on("1.7 1; 1.70000006 1; 1.70000012 1", "lstsq -", b);
    assertThat(scaled.values()[0] / 1e9).isCloseTo(1.0 / 60, within(1e-8));
    assertThat(warnings(scaled)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "rank, " + TIMES + ", columns",
    "pinv, " + TIMES + ", columns",
    "rank, 1700000000 1700000060 1700000120; 1 1 1, rows",
    "rank, 1e-300 0; 0 1e300, columns",
    "pinv, 1e18 1 2 0; 2e18 1 2 0; 4e18 1 2 0; 5e18 1 2 0, columns"
  })
  void aRankCutByScaleIsWarnedAbout(String operation, String matrix, String lines) {
    assertThat(warnings(ComputeRun.on(matrix, operation + " -")))
        .singleElement()
        .asString()
        .contains("scale of the " + lines);
  }

  @ParameterizedTest
  @CsvSource({
    "rank -, 0 0; 0 0",
    "rank -, 1 2e9; 3 6e9; 0.1 2e8",
    "pinv -, 1 2; 2 4",
    "rank - --tolerance 1e-6, 1 0; 0 1e-9"
  })
  void aTrueOrChosenRankIsNot(String command, String matrix) {
    assertThat(warnings(ComputeRun.on(matrix, command))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1 2; 2 4", "0", "0.1 0.2 0.3; 0.2 0.4 0.6; 1 5 7", "1 2 3; 4 5 6; 7 8 9"})
  void aZeroDeterminantHasOneRemark(String matrix) {
    for (String command : List.of("det -", "det - --method schur")) {
      ComputeRun run = ComputeRun.on(matrix, command);
      assertThat(run.result()).isEqualTo("0");
      assertThat(run.err().lines()).singleElement().asString().contains("singular");
    }
  }

  @Test
  void exactFactorsOfASingularMatrixAreNotDoubted() {
    assertThat(warnings(ComputeRun.on("1 2; 2 4", "lup -")))
        .singleElement()
        .asString()
        .contains("singular", "--method general")
        .doesNotContain("trusted");
  }

  private static List<String> warnings(ComputeRun run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.err().lines().filter(line -> line.startsWith("warning: ")).toList();
  }

  private interface Cells {
    double at(int i, int j);
  }

  private static String matrix(int rows, int cols, Cells cells) {
    return IntStream.range(0, rows)
        .mapToObj(
            i ->
                IntStream.range(0, cols)
                    .mapToObj(j -> Double.toString(cells.at(i, j)))
                    .collect(joining(" ")))
        .collect(joining("; "));
  }
}
