package org.crossmul.harness.io;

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

  /** Writes {@code table} as it appears on standard output. */
  public static void print(OutputMatrix table, Writer out) throws IOException {
    writeRows(table, ' ', out);
  }

  void write(OutputMatrix table, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII), Source.BUFFER_SIZE);
    switch (this) {
      case TEXT -> writeRows(table, ' ', text);
      case CSV -> writeRows(table, ',', text);
      case TSV -> writeRows(table, '\t', text);
      case MATRIX_MARKET -> writeMatrixMarket(table, text);
      case NPY -> writeNpy(table, out);
    }
    text.flush();
  }

  private static void writeRows(OutputMatrix table, char separator, Writer out) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < table.rows(); i++) {
      line.setLength(0);
      for (int j = 0; j < table.cols(); j++) {
        if (j > 0) {
          line.append(separator);
        }
        line.append(table.text(i, j));
      }
      out.append(line.append('\n'));
    }
  }

  private static void writeMatrixMarket(OutputMatrix table, Writer out) throws IOException {
    String field = table.field().name().toLowerCase(Locale.ROOT);
    out.write("%%MatrixMarket matrix array " + field + " general\n");
    out.write(table.rows() + " " + table.cols() + "\n");
    for (int j = 0; j < table.cols(); j++) {
      for (int i = 0; i < table.rows(); i++) {
        out.append(table.text(i, j)).append('\n');
      }
    }
  }

  private static void writeNpy(OutputMatrix table, OutputStream out) throws IOException {
    boolean integers = table.field() == OutputMatrix.Field.INTEGER;
    out.write(NpyHeader.encode(integers ? "<i8" : "<f8", table.rows(), table.cols()));
    ByteBuffer buffer = ByteBuffer.allocate(Source.BUFFER_SIZE).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < table.rows(); i++) {
      for (int j = 0; j < table.cols(); j++) {
        if (!buffer.hasRemaining()) {
          out.write(buffer.array());
          buffer.clear();
        }
        double value = table.value(i, j);
        buffer.putLong(integers ? (long) value : Double.doubleToRawLongBits(value));
      }
    }
    out.write(buffer.array(), 0, buffer.position());
  }
}
