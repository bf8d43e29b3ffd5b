package org.crossmul.io.internal.matrixmarket;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.matrixmarket.MatrixMarketHeader.Symmetry;
import org.crossmul.io.internal.text.Comments;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.LineReader.Line;
import org.crossmul.io.internal.text.NumberSyntax;
import org.crossmul.io.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the Matrix Market exchange format. */
public final class MatrixMarketParser<T> {
  private static final int MOST_LINES_ABOVE_BANNER = 100;

  private final LineReader lines;
  private final Source source;
  private final CellSink<T> sink;
  private final MatrixMarketHeader header;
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

  /** Takes and returns the banner, if only comments are above it; otherwise takes nothing. */
  public static @Nullable Line takeBanner(LineReader lines) throws IOException {
    List<Line> seen = new ArrayList<>();
    for (Line next = lines.next(); next != null; next = lines.next()) {
      if (MatrixMarketHeader.isBanner(next.text())) {
        return next;
      }
      seen.add(next);
      if (!fields(next).isEmpty() || seen.size() > MOST_LINES_ABOVE_BANNER) {
        break;
      }
    }
    lines.unread(seen);
    return null;
  }

  /** Reads what follows the banner. */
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
    if (size.size() != (header.coordinate() ? 3 : 2)) {
      String form = header.coordinate() ? "'rows columns entries'" : "'rows columns'";
      throw new BadValueException(
          "expected the size line, " + form + ", but found " + describe(size));
    }
    long height = whole(size.get(0), "the number of rows");
    long width = whole(size.get(1), "the number of columns");
    if (header.symmetry() != Symmetry.GENERAL && height != width) {
      throw new BadValueException(
          "a " + height + "x" + width + " matrix cannot have a symmetry; declare it 'general'");
    }
    sink.declare(height, width);
    rows = (int) height;
    cols = (int) width;
    declared =
        header.coordinate()
            ? whole(size.get(2), "the number of entries")
            : header.storedValues(rows, cols);
  }

  private void readCoordinates() throws IOException {
    boolean below = false;
    boolean above = false;
    while (found < declared) {
      List<String> entry =
          header.pattern() ? nextEntry(2, "'row column'") : nextEntry(3, "'row column value'");
      int i = index(entry.get(0), "row", rows);
      int j = index(entry.get(1), "column", cols);
      store(i, j, header.pattern() ? Numeral.Binary.ONE : NumberSyntax.require(entry.get(2)));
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
    if (header.pattern() && entry.size() == width + 1 && NumberSyntax.parse(entry.get(2)) != null) {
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
      List<String> fields = fields(next);
      if (!fields.isEmpty()) {
        line = next.number();
        return fields;
      }
    }
    return List.of();
  }

  private static List<String> fields(Line line) {
    return Comments.isComment(line.text())
        ? List.of()
        : Comments.dropTrailing(Words.words(line.text()));
  }

  private static String describe(List<String> fields) {
    return fields.isEmpty() ? "the end of the file" : Printable.excerpt(String.join(" ", fields));
  }

  private static int index(String text, String kind, int size) {
    long index = whole(text, "the " + kind + " index");
    if (index == 0) {
      throw new BadValueException("the " + kind + " index is 0, but Matrix Market counts from 1");
    }
    if (index > size) {
      throw new BadValueException(
          "the " + kind + " index " + index + " is out of range: the size line declares " + size);
    }
    return (int) index - 1;
  }

  private static long whole(String text, String what) {
    Numeral numeral = NumberSyntax.parse(text);
    OptionalLong value = numeral == null ? OptionalLong.empty() : numeral.toWhole();
    if (value.orElse(-1) < 0) {
      throw new BadValueException(
          "%s is %s, which is out of range or not a whole number"
              .formatted(what, Printable.excerpt(text)));
    }
    return value.getAsLong();
  }
}
