package org.crossmul.reductions;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crossmul.api.Matrix;

/** Reads the SuiteSparse samples: real Matrix Market files in coordinate form. */
public final class PublicMatrices {
  private PublicMatrices() {}

  /** Skips the test if the samples are absent, unless they are required. */
  public static Matrix read(String name) {
    try {
      return parse(Files.readAllLines(file("matrices", name + ".mtx")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Any file of the public data, under the same condition. */
  public static Path file(String folder, String name) {
    Path file = Path.of(System.getProperty("crossmul.data", ""), folder, name);
    assumeTrue(Files.exists(file) || Boolean.getBoolean("crossmul.data.required"), "no " + file);
    return file;
  }

  private static Matrix parse(List<String> lines) {
    boolean pattern = lines.get(0).contains("pattern");
    boolean symmetric = lines.get(0).contains("symmetric");
    List<String[]> rows =
        lines.stream()
            .filter(line -> !line.startsWith("%") && !line.isBlank())
            .map(line -> line.trim().split("\\s+", -1))
            .toList();
    Matrix a = Matrix.zeros(Integer.parseInt(rows.get(0)[0]), Integer.parseInt(rows.get(0)[1]));
    for (String[] entry : rows.subList(1, rows.size())) {
      int i = Integer.parseInt(entry[0]) - 1;
      int j = Integer.parseInt(entry[1]) - 1;
      a.set(i, j, pattern ? 1 : Double.parseDouble(entry[2]));
      if (symmetric) {
        a.set(j, i, a.get(i, j));
      }
    }
    return a;
  }
}
