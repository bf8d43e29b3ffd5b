package org.crossmul.io.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;
import org.crossmul.io.internal.FileName;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.npy.NpyHeader;

/** The formats that are written. Each reads back as the same values. */
public enum OutputFormat {
  /** One line for each row, with spaces between the values. */
  TEXT,
  /** The same with commas. */
  CSV,
  /** The same with tabs. */
  TSV,
  /** A Matrix Market array. */
  MATRIX_MARKET,
  /** A NumPy array of float64, or of int64 for integers. */
  NPY;

  static Optional<OutputFormat> of(FileName name) {
    return switch (name.format()) {
      case "", "txt", "text", "dat", "out" -> Optional.of(TEXT);
      case "csv" -> Optional.of(CSV);
      case "tsv" -> Optional.of(TSV);
      case "mtx", "mm" -> Optional.of(MATRIX_MARKET);
      case "npy" -> Optional.of(NPY);
      default -> Optional.empty();
    };
  }

  /** Writes {@code matrix} as it appears on standard output. */
  public static void print(OutputMatrix matrix, Writer out) throws IOException {
    writeRows(matrix, ' ', out);
  }

  public void write(OutputMatrix matrix, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII), Source.BUFFER_SIZE);
    switch (this) {
      case TEXT -> writeRows(matrix, ' ', text);
      case CSV -> writeRows(matrix, ',', text);
      case TSV -> writeRows(matrix, '\t', text);
      case MATRIX_MARKET -> writeMatrixMarket(matrix, text);
      case NPY -> writeNpy(matrix, out);
    }
    text.flush();
  }

  private static void writeRows(OutputMatrix matrix, char separator, Writer out)
      throws IOException {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < matrix.rows(); i++) {
      line.setLength(0);
      for (int j = 0; j < matrix.cols(); j++) {
        if (j > 0) {
          line.append(separator);
        }
        line.append(matrix.texts().get(i, j));
      }
      out.append(line.append('\n'));
    }
  }

  private static void writeMatrixMarket(OutputMatrix matrix, Writer out) throws IOException {
    String field = matrix.field().name().toLowerCase(Locale.ROOT);
    out.write("%%MatrixMarket matrix array " + field + " general\n");
    out.write(matrix.rows() + " " + matrix.cols() + "\n");
    for (int j = 0; j < matrix.cols(); j++) {
      for (int i = 0; i < matrix.rows(); i++) {
        out.append(matrix.texts().get(i, j)).append('\n');
      }
    }
  }

  private static void writeNpy(OutputMatrix matrix, OutputStream out) throws IOException {
    boolean integers = matrix.field() == OutputMatrix.Field.INTEGER;
    out.write(NpyHeader.encode(integers ? "<i8" : "<f8", matrix.rows(), matrix.cols()));
    ByteBuffer buffer = ByteBuffer.allocate(Source.BUFFER_SIZE).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.cols(); j++) {
        if (!buffer.hasRemaining()) {
          out.write(buffer.array());
          buffer.clear();
        }
        double value = matrix.values().get(i, j);
        buffer.putLong(integers ? (long) value : Double.doubleToRawLongBits(value));
      }
    }
    out.write(buffer.array(), 0, buffer.position());
  }
}
