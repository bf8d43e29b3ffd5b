package org.crossmul.harness.io;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Reads NumPy's .npy format. A one-dimensional array is a column. */
final class NpyParser {
  private NpyParser() {}

  static <T> T parse(Source source, CellSink<T> grid) throws IOException {
    NpyHeader header = NpyHeader.read(source.bytes());
    grid.declare(header.rows(), header.cols());
    readCells(source, header, grid);
    if (source.bytes().read() >= 0) {
      source.note("more bytes follow the array; read only the first array");
    }
    return grid.finish((int) header.rows(), (int) header.cols());
  }

  private static void readCells(Source source, NpyHeader header, CellSink<?> grid)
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
            "the file ends after "
                + done
                + " of the "
                + total
                + " values declared; it is cut short");
      }
      int cell = header.fortranOrder() ? done % rows * cols + done / rows : done;
      try {
        grid.put(cell, type.read(buffer));
      } catch (BadValueException e) {
        throw source.error(
            "row " + (cell / cols + 1) + ", column " + (cell % cols + 1) + ": " + e.reason());
      }
    }
  }
}
