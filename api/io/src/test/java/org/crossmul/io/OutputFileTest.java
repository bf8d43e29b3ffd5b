package org.crossmul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.io.Reading.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.NumberText;
import org.crossmul.io.internal.write.OutputFile;
import org.crossmul.io.internal.write.OutputMatrix;
import org.crossmul.reductions.exact.RationalMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFileTest {
  private static final Matrix MATRIX = Matrix.of(cells("1 0.1; -3 4e300"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "a.TSV", "a.txt", "a", "a.mtx", "a.npy", "a.mtx.gz"})
  void writesTheFormatThatTheExtensionNamesAndNothingElse(String name) throws IOException {
    Path file = folder.resolve(name);
    MatrixFiles.write(MATRIX, file);

    assertThat(MatrixFiles.read(file).toArray()).isDeepEqualTo(MATRIX.toArray());
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource({
    "152, 152",
    "-0.0, -0",
    "0.0001, 0.0001",
    "0.00001, 1e-5",
    "1e7, 10000000",
    "2e23, 2e+23",
    "9007199254740992, 9007199254740992",
    "-6.5e199, -6.5e+199",
    "Infinity, inf",
    "NaN, nan"
  })
  void writesTheShortestTextForADouble(double value, String text) {
    assertThat(NumberText.of(value)).isEqualTo(text);
  }

  @Test
  void refusesATargetThatCannotBeWritten() {
    assertThatThrownBy(() -> OutputFile.at(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> OutputFile.at(folder.resolve("a.xlsx"))).hasMessageContaining(".npy");
    assertThatThrownBy(() -> OutputFile.at(folder.resolve("no/a.csv")))
        .hasMessageContaining("no such file or folder");
  }

  @Test
  void keepsTheOldFileWhenWritingFails() throws IOException {
    Path file = Files.writeString(folder.resolve("a.npy"), "old");
    OutputMatrix third = OutputMatrix.of(RationalMatrix.parse("1/3"));

    assertThatThrownBy(() -> OutputFile.at(file).write(third))
        .hasMessageContaining("does not fit a double");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.npy");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndThePermissionsOfItsTarget() throws IOException {
    Path target = Files.writeString(folder.resolve("private.csv"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), target);

    MatrixFiles.write(MATRIX, link);

    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent("1,0.1\n-3,4e+300");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-------");
  }
}
