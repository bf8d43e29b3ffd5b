package org.crossmul.harness.io;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.crossmul.api.Matrix;
import org.crossmul.harness.UsageException;

/** Reads and writes a matrix of doubles in one call. */
public final class MatrixFiles {
  private MatrixFiles() {}

  /**
   * Reads a row-major matrix from a file in any input format; {@code -} is standard input.
   *
   * @param notes receives a line for whatever is skipped or assumed
   * @throws UsageException if the file cannot be read as a matrix
   */
  public static Matrix read(Path path, Consumer<String> notes) {
    return new InputFiles(ReadOptions.DETECT, System.in, notes).doubles(path);
  }

  /**
   * Writes a matrix in the format that the extension names. A .npy file keeps every bit.
   *
   * @throws UsageException if the file cannot be written
   */
  public static void write(Matrix matrix, Path path) {
    OutputFile.at(path).write(OutputMatrix.of(matrix));
  }
}
