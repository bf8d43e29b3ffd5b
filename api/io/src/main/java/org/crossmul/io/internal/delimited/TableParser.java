package org.crossmul.io.internal.delimited;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.crossmul.api.Matrix;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Heap;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.text.LineReader;

/** Reads CSV, TSV and space-separated text. */
public final class TableParser<T> {
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand )?totals?:?|sum:?");

  /** How many cells are read between two checks of the free heap. */
  private static final int CELLS_PER_CHECK = 1 << 18;

  private final RowReader rows;
  private final Source source;
  private final CellSink<T> sink;
  private final ReadOptions options;
  private final TableLayout layout;
  private final CellNumbers numbers;
  private final int cols;
  private int height;

  private TableParser(RowReader rows, CellSink<T> sink, ReadOptions options) {
    this.rows = rows;
    this.source = rows.source();
    this.sink = sink;
    this.options = options;
    this.layout = TableLayout.of(rows.sample(), options, source);
    this.cols = layout.to() - layout.from();
    List<String> cells = new ArrayList<>();
    rows.sample().stream().skip(layout.rowsAbove()).forEach(row -> cells.addAll(values(row)));
    this.numbers = new CellNumbers(rows, options.decimalMark(), cells);
  }

  public static <T> T parse(LineReader lines, CellSink<T> sink, ReadOptions options)
      throws IOException {
    RowReader rows = new RowReader(lines, options);
    if (rows.sample().isEmpty()) {
      throw lines.source().error("there are no numbers in it: it is empty, or all comments");
    }
    return new TableParser<>(rows, sink, options).parse();
  }

  private T parse() throws IOException {
    rows.skip(layout.titles(), "a title");
    rows.skip(layout.header() ? 1 : 0, "a header");
    for (Row row = rows.next(); row != null; row = rows.next()) {
      try {
        checkShape(row);
        requireMemory();
      } catch (BadValueException e) {
        throw source.error(row.line(), e.reason());
      }
      store(row);
      height++;
    }
    if (cols == 1) {
      rows.refuseEmptyQuotes();
    }
    report();
    return sink.finish(height, cols);
  }

  private List<String> values(Row row) {
    int to = Math.min(layout.to(), row.cells().size());
    return row.cells().subList(Math.min(layout.from(), to), to);
  }

  private void checkShape(Row row) {
    int margin = layout.labels() ? layout.from() - 1 : layout.from();
    int end = layout.to() + layout.remarks();
    if (row.end() > end || row.cells().size() < layout.to() || row.start() < margin) {
      int found = Math.max(0, row.end() - layout.from()) + Math.max(0, margin - row.start());
      throw new BadValueException(
          place(Math.min(found, cols))
              + "the row has %s where the others have %s"
                  .formatted(Printable.count(found, "value"), cols + layout.remarks())
              + "; make the rows equally long, or put # before a line that is not data");
    }
    if (layout.labels() && options.labels() == null && TOTAL.matcher(row.cell(margin)).matches()) {
      throw new BadValueException(
          "the row %s looks like a sum of the others; put # before it, or pass %s to keep it"
              .formatted(Printable.excerpt(row.cell(margin)), source.nameOf(ReadSetting.LABELS)));
    }
  }

  /** The rows so far are in memory once; the result will hold them again. */
  private void requireMemory() {
    if (height % Math.max(1, CELLS_PER_CHECK / cols) == 0
        || (height + 1L) * cols > Matrix.MAX_CELLS) {
      Heap.require("a copy of the rows so far", height + 1L, cols, CellSink.BYTES_PER_CELL);
    }
  }

  private void store(Row row) {
    for (int j = 0; j < cols; j++) {
      String cell = row.cell(layout.from() + j);
      try {
        sink.put(height * cols + j, numbers.parse(cell));
      } catch (BadValueException e) {
        throw source.error(row.line(), place(j) + e.reason() + hint(j));
      }
    }
  }

  private String place(int column) {
    return "row " + (height + 1) + ", column " + (column + 1) + ": ";
  }

  /** The options that leave out a first row or column which was not recognized as names. */
  private String hint(int column) {
    List<String> hints = new ArrayList<>();
    if (!layout.header() && rows.sample().size() > 1) {
      hints.add(source.nameOf(ReadSetting.HEADER) + " if this line holds names");
    }
    if (!layout.labels() && column == 0 && cols > 1) {
      hints.add(source.nameOf(ReadSetting.LABELS) + " if this column holds names");
    }
    return height > 0 || hints.isEmpty() ? "" : "\nPass " + String.join(", and ", hints);
  }

  private void report() {
    Row first = rows.sample().get(layout.rowsAbove());
    if (layout.labels()) {
      String label = Printable.excerpt(first.cell(layout.from() - 1));
      source.note("skipped column " + layout.from() + " (" + label + ", ...) as row labels");
    }
    if (layout.remarks() > 0) {
      String columns = Printable.count(layout.remarks(), "column");
      source.note("skipped " + columns + " of text after the numbers");
    }
    if (!layout.header() && options.header() == null && mayBeHeader(first)) {
      source.note(
          "read %s as numbers; if it is a header, pass %s"
              .formatted(first.describe(), source.nameOf(ReadSetting.HEADER)));
    }
    if (first.cells().size() > layout.to() + layout.remarks()) {
      source.note("skipped the separator at the end of the rows");
    }
    rows.reportSkipped();
    numbers.report();
  }

  /**
   * Whether the first row counts up, as column numbers and years do, and something sets it apart:
   * the rest is square, or the next row has fractions, or it is years.
   */
  private boolean mayBeHeader(Row first) {
    List<String> cells = values(first);
    int second = layout.rowsAbove() + 1;
    if (second >= rows.sample().size() || cols < 2) {
      return false;
    }
    boolean fractions = values(rows.sample().get(second)).stream().anyMatch(c -> c.contains("."));
    return TableLayout.areYears(cells)
        || (TableLayout.isCount(cells) && (height == cols + 1 || fractions));
  }
}
