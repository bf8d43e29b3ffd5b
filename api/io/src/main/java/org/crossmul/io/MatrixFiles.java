package org.crossmul.io;

import java.nio.file.Path;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.read.InputFiles;
import org.crossmul.io.internal.write.OutputFile;
import org.crossmul.io.internal.write.OutputMatrix;
import org.crossmul.reductions.exact.RationalMatrix;

/**
 * Reads and writes matrices in Matrix Market, NumPy, CSV, TSV, text and edge list files, gzipped or
 * not.
 *
 * <pre>{@code
 * Matrix a = MatrixFiles.read(Path.of("a.mtx"));
 * }</pre>
 *
 * <p>The path {@code -} reads standard input. Every method throws {@link MatrixFileException} if it
 * fails.
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /** Reads a row-major matrix, each entry as the nearest double. */
  public static Matrix read(Path path) {
    return read(path, ReadOptions.DETECT);
  }

  /** Reads a row-major matrix with the given options. */
  public static Matrix read(Path path, ReadOptions options) {
    return reader(options).doubles(path);
  }

  /** Reads a matrix with no rounding: 0.1 is one tenth. */
  public static RationalMatrix readExact(Path path, ReadOptions options) {
    return reader(options).rationals(path);
  }

  /** Reads a matrix or an edge list as a weighted graph. */
  public static GraphFile readGraph(Path path, ReadOptions options) {
    return reader(options).graph(path);
  }

  /** Writes a matrix in the format that the extension names. It reads back as the same values. */
  public static void write(Matrix matrix, Path path) {
    OutputFile.at(path).write(OutputMatrix.of(matrix));
  }

  /** Writes an exact matrix. A .npy file takes only values that a double holds. */
  public static void write(RationalMatrix matrix, Path path) {
    OutputFile.at(path).write(OutputMatrix.of(matrix));
  }

  private static InputFiles reader(ReadOptions options) {
    return new InputFiles(options, System.in, ReadSetting::inJava);
  }
}
