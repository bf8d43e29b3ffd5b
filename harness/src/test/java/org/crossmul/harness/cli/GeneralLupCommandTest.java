package org.crossmul.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.RationalMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralLupCommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"", " --exact", " --mod 7"})
  void theRefusalOfLupNamesTheMethodThatFactorsTheMatrix(String numbers) {
    assertThat(ComputeRun.on("0 0; 1 1", "lup -" + numbers).refusal()).contains("--method general");
    assertThat(ComputeRun.on("1 1; 2 2; 0 1", "lup -" + numbers).refusal())
        .contains("--method general");
    ComputeRun run = ComputeRun.on("0 0; 1 1", "lup - --method general" + numbers);
    assertThat(run.result()).isEqualTo("1 0; 0 1; ; 0 1; 1 0; ; 1 1; 0 0; ; 1 0; 0 1");
    assertThat(run.err()).contains("A = L*Q*U*P", "rank: 1").doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "0 0 0; 0 0 0",
        "0 1 2; 0 2 4; 0 0 0; 3 1 1; 3 2 3",
        "0 0 0 0; 0 0 2 5; 0 0 4 10",
        "1 2 3; 4 5 6; 7 8 9"
      })
  void thePrintedFactorsMultiplyBack(String matrix) {
    RationalMatrix a = RationalMatrix.parse(matrix);
    ExactAlgebra exact = ExactAlgebra.on(PlainEngine.INSTANCE);
    ModularAlgebra field = ModularAlgebra.on(PlainEngine.INSTANCE, 7);
    assertThat(product(matrix, " --exact")).isEqualTo(a);
    assertThat(field.residues(product(matrix, " --mod 7"))).isEqualTo(field.residues(a));
    assertThat(product(matrix, "").toDoubles().data())
        .containsExactly(a.toDoubles().data(), within(1e-14));
    assertThat(ComputeRun.on(matrix, "lup - --method general").remark("rank"))
        .isEqualTo(exact.rank(a).size());
  }

  @Test
  void eachFactorGetsAFile(@TempDir Path folder) {
    ComputeRun run =
        ComputeRun.on("0 0; 1 1", "lup - --method general -o", folder.resolve("f.csv"));
    assertThat(run.status()).isZero();
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void onlyTheMethodGeneralHasQ() {
    assertThat(ComputeRun.on("0 0; 1 1", "lup - --method general --factor Q").result())
        .isEqualTo("0 1; 1 0");
    assertThat(ComputeRun.on("1", "lup - --factor Q").refusal()).contains("--method general");
  }

  private static RationalMatrix product(String matrix, String numbers) {
    String printed = ComputeRun.on(matrix, "lup - --method general" + numbers).result();
    return Arrays.stream(printed.split("; ; ", -1))
        .map(RationalMatrix::parse)
        .reduce(ExactAlgebra.on(PlainEngine.INSTANCE)::multiply)
        .orElseThrow();
  }
}
