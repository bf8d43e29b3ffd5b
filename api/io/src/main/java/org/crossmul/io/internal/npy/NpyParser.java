package org.crossmul.io.internal.npy;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Source;

/** Reads NumPy's .npy format. A one-dimensional array is a column. */
public final class NpyParser {
  private NpyParser() {}

  public static <T> T parse(Source source, CellSink<T> sink) throws IOException {
    NpyHeader header = NpyHeader.read(source.bytes());
    sink.declare(header.rows(), header.cols());
    readCells(source, header, sink);
    if (source.bytes().read() >= 0) {
      source.note("more bytes follow the array; read only the first array");
    }
    return sink.finish((int) header.rows(), (int) header.cols());
  }

  private static void readCells(Source source, NpyHeader header, CellSink<?> sink)
      throws IOException {
    NpyType type = header.type();
    int rows = (int) header.rows();
    int cols = (int) header.cols();
    int total = rows * cols;
    ByteBuffer buffer = ByteBuffer.allocate(Source.BUFFER_SIZE).order(type.order()).limit(0);
    for (int done = 0; done < total; done++) {
      if (!buffer.hasRemaining()) {
        int wanted = (int) Math.min(buffer.capacity(), (long) (total - done) * type.size());
        buffer.clear().limit(source.bytes().readNBytes(buffer.array(), 0, wanted));
      }
      if (buffer.remaining() < type.size()) {
        throw source.error(
            "the file ends after %s of the %s values declared; it is cut short"
                .formatted(done, total));
      }
      int cell = header.fortranOrder() ? done % rows * cols + done / rows : done;
      try {
        sink.put(cell, type.read(buffer));
      } catch (BadValueException e) {
        throw source.error(
            "row " + (cell / cols + 1) + ", column " + (cell % cols + 1) + ": " + e.reason());
      }
    }
  }
}
