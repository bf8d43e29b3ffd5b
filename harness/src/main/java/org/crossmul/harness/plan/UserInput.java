package org.crossmul.harness.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.GivenMatrices;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.io.internal.read.InputFiles;
import org.crossmul.reports.results.Run.InputFile;
import org.crossmul.reports.results.Shape;

/**
 * The files of {@code --matrices}, read and checked.
 *
 * @param sizes the size of each variant on them
 * @param hash of their contents
 */
public record UserInput(
    List<Path> paths,
    List<InputFile> files,
    GivenMatrices matrices,
    Map<String, Shape> sizes,
    int hash) {
  public static final UserInput NONE =
      new UserInput(List.of(), List.of(), GivenMatrices.NONE, Map.of(), 0);

  public static UserInput read(
      List<Path> paths, List<Variant> variants, TempFolder temp, InputFiles reader) {
    if (paths.isEmpty()) {
      return NONE;
    }
    List<Matrix> matrices = new ArrayList<>();
    List<InputFile> files = new ArrayList<>();
    int hash = 0;
    for (Path path : paths) {
      Matrix matrix = reader.doubles(path);
      requireUsable(path, matrix);
      matrices.add(matrix);
      files.add(new InputFile(String.valueOf(path.getFileName()), matrix.rows(), matrix.cols()));
      hash = 31 * hash + Arrays.hashCode(matrix.data());
    }
    Map<String, Shape> sizes = new LinkedHashMap<>();
    for (Variant variant : variants) {
      for (NumberType type : NumberType.values()) {
        variant.in(type).ifPresent(typed -> sizes.put(typed.name(), typed.sizeOf(matrices)));
      }
    }
    return new UserInput(paths, files, GivenMatrices.save(matrices, temp.newFolder()), sizes, hash);
  }

  private static void requireUsable(Path path, Matrix matrix) {
    if (matrix.isEmpty()) {
      throw new UsageException(path + ": the matrix is empty, so there is nothing to measure");
    }
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.cols(); j++) {
        if (!Double.isFinite(matrix.get(i, j))) {
          throw new UsageException(
              "%s: row %s, column %s is %s; errors can be measured on finite numbers only"
                  .formatted(path, i + 1, j + 1, matrix.get(i, j)));
        }
      }
    }
  }

  /** Says what rounding to float32 does to each file, and refuses a value that overflows. */
  void checkRounding(Consumer<String> notes) {
    List<Matrix> read = matrices.read();
    IntStream.range(0, paths.size())
        .mapToObj(i -> describeRounding(paths.get(i), read.get(i)))
        .distinct()
        .toList()
        .forEach(notes);
  }

  private static String describeRounding(Path path, Matrix matrix) {
    long changed = 0;
    long vanished = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.cols(); j++) {
        double value = matrix.get(i, j);
        double rounded = NumberType.FLOAT32.round(value);
        if (Double.isInfinite(rounded)) {
          throw new UsageException(
              "%s: row %s, column %s is %s, which overflows float32; scale the matrix, or use --type float64"
                  .formatted(path, i + 1, j + 1, value));
        }
        changed += rounded != value ? 1 : 0;
        vanished += rounded == 0 && value != 0 ? 1 : 0;
      }
    }
    return "%s is rounded once to float32, which changes %s of its %s values%s"
        .formatted(
            path,
            changed,
            (long) matrix.rows() * matrix.cols(),
            vanished == 0 ? "" : "; underflow makes " + vanished + " of them zero");
  }

  public boolean isEmpty() {
    return files.isEmpty();
  }
}
