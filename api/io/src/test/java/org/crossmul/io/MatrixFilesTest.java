package org.crossmul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crossmul.reductions.exact.RationalMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatrixFilesTest {
  @TempDir Path folder;

  @Test
  void readsMatrixMarketInOneCall() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.mtx"),
            "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 0.1\n");

    assertThat(MatrixFiles.read(file).toArray()).isDeepEqualTo(new double[][] {{0, 0.1}, {0.1, 0}});
    assertThat(MatrixFiles.readExact(file, ReadOptions.DETECT))
        .isEqualTo(RationalMatrix.parse("0 1/10; 1/10 0"));
    assertThat(MatrixFiles.readGraph(file, ReadOptions.DETECT).weights().get(0, 0)).isInfinite();
  }

  @Test
  void writesFractionsThatReadBack() {
    RationalMatrix a = RationalMatrix.parse("1/3 2; -5/7 0");

    MatrixFiles.write(a, folder.resolve("a.csv.gz"));

    assertThat(MatrixFiles.readExact(folder.resolve("a.csv.gz"), ReadOptions.DETECT)).isEqualTo(a);
  }

  @Test
  void aRefusalNamesTheOptionThatHelpsAndNoFlag() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "\"1,234\",2\n");

    assertThatThrownBy(() -> MatrixFiles.read(file))
        .isInstanceOf(MatrixFileException.class)
        .hasMessageContaining("a.csv:1: ")
        .hasMessageContaining("ReadOptions.withDecimalMark(COMMA)")
        .hasMessageNotContaining("--");
    assertThat(MatrixFiles.read(file, ReadOptions.DETECT.withDecimalMark(DecimalMark.POINT)).data())
        .containsExactly(1234, 2);
  }
}
