package org.crossmul.io.internal.matrixmarket;

import static org.crossmul.io.internal.text.NumberSyntax.index;
import static org.crossmul.io.internal.text.NumberSyntax.whole;
import static org.crossmul.io.internal.text.Words.describe;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.ReadLimits;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.matrixmarket.MatrixMarketHeader.Symmetry;
import org.crossmul.io.internal.text.Comments;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.LineReader.Line;
import org.crossmul.io.internal.text.NumberSyntax;
import org.crossmul.io.internal.text.TextHead;

/** Reads the Matrix Market exchange format. */
public final class MatrixMarketParser<T> {

  private final LineReader lines;
  private final Source source;
  private final CellSink<T> sink;
  private final MatrixMarketHeader header;
  private boolean oneIndex;
  private int rows;
  private int cols;
  private long declared;
  private long found;
  private long line;

  private MatrixMarketParser(LineReader lines, CellSink<T> sink, Line banner) {
    this.lines = lines;
    this.source = lines.source();
    this.sink = sink;
    this.line = banner.number();
    try {
      this.header = MatrixMarketHeader.parse(banner.text());
    } catch (BadValueException e) {
      throw source.error(line, e.reason());
    }
  }

  /** Returns the banner, if only comments are above it. */
  public static Optional<Line> banner(TextHead head) {
    return head.statement(MatrixMarketHeader.BANNER);
  }

  /** Reads a file that has this banner. */
  public static <T> T parse(Line banner, LineReader lines, CellSink<T> sink) throws IOException {
    return new MatrixMarketParser<>(lines, sink, banner).parse();
  }

  private T parse() throws IOException {
    try {
      readSize();
      if (header.coordinate()) {
        readCoordinates();
      } else {
        readArray();
      }
      if (!nextFields().isEmpty()) {
        throw new BadValueException(
            "more entries than the " + declared + " declared; correct the size line");
      }
      return sink.finish(rows, cols);
    } catch (BadValueException e) {
      throw source.error(line, e.reason());
    }
  }

  private void readSize() throws IOException {
    List<String> size = nextFields();
    int wanted = header.coordinate() ? 3 : 2;
    oneIndex = header.vector() && size.size() != wanted;
    if (size.size() != (oneIndex ? wanted - 1 : wanted)) {
      String form = (oneIndex ? "rows" : "rows columns") + (header.coordinate() ? " entries" : "");
      throw new BadValueException(
          "expected the size line, '" + form + "', but found " + describe(size));
    }
    long height = whole(size.get(0), "the number of rows");
    long width = oneIndex ? 1 : whole(size.get(1), "the number of columns");
    if (header.symmetry() != Symmetry.GENERAL && height != width) {
      throw new BadValueException(
          "a " + height + "x" + width + " matrix cannot have a symmetry; declare it 'general'");
    }
    sink.declare(height, width);
    rows = (int) height;
    cols = (int) width;
    declared =
        header.coordinate()
            ? whole(size.get(size.size() - 1), "the number of entries")
            : header.storedValues(rows, cols);
    ReadLimits.requireLines(declared, height * width);
  }

  private void readCoordinates() throws IOException {
    boolean below = false;
    boolean above = false;
    int indices = oneIndex ? 1 : 2;
    String form = (oneIndex ? "'row" : "'row column") + (header.pattern() ? "'" : " value'");
    while (found < declared) {
      List<String> entry = nextEntry(header.pattern() ? indices : indices + 1, form);
      int i = index(entry.get(0), "the row index", rows);
      int j = oneIndex ? 0 : index(entry.get(1), "the column index", cols);
      store(i, j, header.pattern() ? Numeral.Binary.ONE : NumberSyntax.require(entry.get(indices)));
      below |= i > j;
      above |= i < j;
    }
    if (below && above && header.symmetry() != Symmetry.GENERAL) {
      source.note(
          "has entries on both sides of the diagonal, and each was mirrored;"
              + " if the file lists the whole matrix, declare it 'general'");
    }
  }

  private void readArray() throws IOException {
    for (int j = 0; found < declared; j++) {
      for (int i = header.firstStoredRow(j); i < rows; i++) {
        store(i, j, NumberSyntax.require(nextEntry(1, "one value on each line").get(0)));
      }
    }
  }

  private void store(int i, int j, Numeral value) {
    boolean skew = header.symmetry() == Symmetry.SKEW;
    if (skew && i == j && !value.isZero()) {
      throw new BadValueException(
          "a skew-symmetric matrix has zeros on its diagonal; remove the entry");
    }
    emit(i * cols + j, value);
    if (i != j && header.symmetry() != Symmetry.GENERAL) {
      emit(j * cols + i, skew && !value.isZero() ? value.negate() : value);
    }
  }

  private void emit(int cell, Numeral value) {
    if (header.coordinate()) {
      sink.list(cell, value);
    } else {
      sink.put(cell, value);
    }
  }

  private List<String> nextEntry(int width, String form) throws IOException {
    List<String> entry = nextFields();
    if (entry.isEmpty()) {
      throw new BadValueException(
          "the file ends after %s of the %s entries declared; it is cut short, or its size line is wrong"
              .formatted(found, declared));
    }
    if (header.pattern()
        && entry.size() == width + 1
        && NumberSyntax.parse(entry.get(width)) != null) {
      // Files of public collections do this, and their published figures are those of the pattern.
      source.noteOnce(
          "pattern",
          "the banner says 'pattern', so every entry is 1 and the values in the third column"
              + " were skipped; to use them, declare it 'real'");
    } else if (entry.size() != width) {
      throw new BadValueException(
          "the banner calls for " + form + ", but found " + describe(entry));
    }
    found++;
    return entry;
  }

  /** The fields of the next line that has any; none at the end of the file. */
  private List<String> nextFields() throws IOException {
    for (Line next = lines.next(); next != null; next = lines.next()) {
      List<String> fields = Comments.fields(next.text());
      if (!fields.isEmpty()) {
        line = next.number();
        return fields;
      }
    }
    return List.of();
  }
}
