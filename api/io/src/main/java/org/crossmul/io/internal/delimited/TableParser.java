package org.crossmul.io.internal.delimited;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Heap;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadLimits;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.ReadingRule;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.TextHead;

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
    this.layout = TableLayout.of(rows, options);
    this.cols = layout.to() - layout.from();
    List<String> cells = new ArrayList<>();
    rows.sample().stream().skip(layout.rowsAbove()).forEach(row -> cells.addAll(values(row)));
    this.numbers = new CellNumbers(rows, options.decimalMark(), cells);
  }

  public static <T> T parse(TextHead head, LineReader lines, CellSink<T> sink, ReadOptions options)
      throws IOException {
    RowReader rows = new RowReader(head, lines, options, /* edges= */ false);
    if (rows.sample().isEmpty()) {
      throw lines.source().error("there are no numbers in it: it is empty, or all comments");
    }
    return new TableParser<>(rows, sink, options).parse();
  }

  private T parse() throws IOException {
    rows.skip(layout.titles(), "a title", null);
    Row top = rows.sample().get(layout.titles());
    boolean numbered = options.header() == null && top.kind(top.end() - 1) == CellKind.NUMBER;
    rows.skip(layout.header() ? 1 : 0, "a header", numbered ? ReadSetting.NO_HEADER : null);
    if (rows.delimiter() == Delimiter.SEMICOLON
        && rows.sample().size() == 1
        && options.delimiter() == null
        && top.cells().stream().allMatch(cell -> cell.contains(",") || cell.contains(" "))) {
      source.rule().assume(top.describe(), "one row", "several rows", "put brackets around it");
    }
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
    ReadLimits.requireRows(height + 1L);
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
    if (cols <= 3 && column < 2 && options.format() == null && sink.isGraph()) {
      hints = List.of(source.nameOf(ReadSetting.EDGES_FORMAT) + " if the lines are edges");
    }
    return height > 0 || hints.isEmpty() ? "" : "\nPass " + String.join(", and ", hints);
  }

  private void report() {
    ReadingRule rule = source.rule();
    Row first = rows.sample().get(layout.rowsAbove());
    if (layout.labels()) {
      String labels = describeColumn(first, layout.from() - 1) + " as row labels";
      if (options.labels() == null && first.kind(layout.from() - 1) == CellKind.NUMBER) {
        rule.skip(labels, ReadSetting.NO_LABELS);
      } else {
        rule.skip(labels);
      }
    }
    if (layout.remarks() > 0) {
      rule.skip(Printable.count(layout.remarks(), "column") + " of text after the numbers");
    }
    if (first.cells().size() > layout.to() + layout.remarks()) {
      rule.skip("the separator at the end of the rows");
    }
    rows.reportSkipped();
    numbers.report();
    if (cols > 1 && height > 1) {
      reportOtherReadings(rule, rows.sample().subList(layout.rowsAbove(), rows.sample().size()));
    }
  }

  private void reportOtherReadings(ReadingRule rule, List<Row> body) {
    Row first = body.get(0);
    if (!layout.header() && options.header() == null && mayBeHeader(body)) {
      rule.assume(first.describe(), "numbers", "a header", ReadSetting.HEADER);
    }
    if (!layout.labels() && options.labels() == null && mayBeLabels(body)) {
      rule.assume(
          describeColumn(first, layout.from()), "numbers", "row labels", ReadSetting.LABELS);
    }
    if (options.format() == null && mayBeEdges(body)) {
      rule.assume("the file", "a matrix", "an edge list", ReadSetting.EDGES_FORMAT);
    }
  }

  private static String describeColumn(Row first, int index) {
    return "column " + (index + 1) + " (" + Printable.excerpt(first.cell(index)) + ", ...)";
  }

  /**
   * Whether the first row is years or the size of the rest, or it counts up and something sets it
   * apart: the rest is square, or the next row has fractions.
   */
  private boolean mayBeHeader(List<Row> body) {
    List<String> cells = values(body.get(0));
    boolean fractions =
        body.size() > 1 && values(body.get(1)).stream().anyMatch(c -> c.contains("."));
    return RowLabels.areYears(cells)
        || (height > cols && cells.equals(List.of("" + (height - 1), "" + cols)))
        || (RowLabels.isCount(cells) && (height == cols + 1 || fractions));
  }

  /** Whether the first column has no name, or counts up with two more signs of being an index. */
  private boolean mayBeLabels(List<Row> body) {
    List<String> cells = Row.column(body, layout.from());
    int above = layout.rowsAbove();
    boolean unnamed = above > 0 && RowLabels.isOneShort(rows.sample().get(above - 1), body);
    return (unnamed && (RowLabels.areIds(cells) || (cols > 2 && !rows.delimiter().isSpace())))
        || (RowLabels.isCount(cells)
            && Stream.of(above > 0, height > 2, cols == height + 1).filter(sign -> sign).count()
                > 1);
  }

  /** Whether a small square graph has whole numbers where vertices would be, and a loop. */
  private boolean mayBeEdges(List<Row> body) {
    return sink.isGraph()
        && cols == height
        && cols <= 3
        && !layout.labels()
        && body.stream()
            .allMatch(row -> values(row).stream().limit(2).allMatch(cell -> cell.matches("\\d++")))
        && IntStream.range(0, body.size()).anyMatch(i -> !values(body.get(i)).get(i).equals("0"));
  }
}
