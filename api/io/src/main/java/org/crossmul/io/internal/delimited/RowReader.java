package org.crossmul.io.internal.delimited;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.LineReader.Line;
import org.crossmul.io.internal.text.TextHead;
import org.jspecify.annotations.Nullable;

/** The rows of a delimited file, without comments and empty rows. The first are a sample. */
final class RowReader {

  private static final int MOST_LINES_IN_A_ROW = 20;
  private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\h*");

  private final LineReader lines;
  private final Dialect dialect;
  private final CommentLines comments;
  private final List<Row> sample = new ArrayList<>();
  private final Deque<Row> pending = new ArrayDeque<>();

  private long emptyRows;
  private long trailingEmptyRows;
  private long emptyQuotesLine;

  /**
   * Starts to read. {@code edges} says whether the rows are edges rather than those of a matrix.
   */
  RowReader(TextHead head, LineReader lines, ReadOptions options, boolean edges)
      throws IOException {
    this.lines = lines;
    Dialect likeliest = dialect(head, options, edges);
    boolean hinted = EXCEL_HINT.matcher(head.text(0)).matches();
    this.dialect =
        hinted || edges
            ? likeliest
            : RivalDialects.settle(likeliest, texts(head.data()), options, source().rule());
    this.comments = new CommentLines(head, dialect, options, edges, source());
    if (hinted) {
      nextLine();
    }
    long last = head.data().isEmpty() ? 0 : head.data().get(head.data().size() - 1).number();
    for (Row row = read(); row != null; row = row.line() < last ? read() : null) {
      sample.add(row);
    }
    pending.addAll(sample);
  }

  /** The dialect that the file names, or else the likeliest. */
  static Dialect dialect(TextHead head, ReadOptions options, boolean edges) {
    Matcher hint = EXCEL_HINT.matcher(head.text(0));
    if (hint.matches() && options.delimiter() == null) {
      return new Dialect(Delimiter.named(hint.group(1).charAt(0)), false);
    }
    return Dialect.of(texts(head.data().isEmpty() ? head.preamble() : head.data()), options, edges);
  }

  private static List<String> texts(List<Line> lines) {
    return lines.stream().map(Line::text).toList();
  }

  Source source() {
    return lines.source();
  }

  Delimiter delimiter() {
    return dialect.delimiter();
  }

  /** The first rows. {@link #next} returns them too. */
  List<Row> sample() {
    return sample;
  }

  /** Returns the next row, or null at the end. */
  @Nullable Row next() throws IOException {
    return pending.isEmpty() ? read() : pending.removeFirst();
  }

  /** Skips the first rows of the sample. If they could be data, {@code keep} makes them so. */
  void skip(int count, String as, @Nullable ReadSetting keep) {
    for (int i = 0; i < count; i++) {
      Row row = pending.removeFirst();
      if (keep == null) {
        source().rule().skip(row.describe() + " as " + as);
      } else {
        source().rule().skip(row.describe() + " as " + as, keep);
      }
    }
  }

  /** In a single column, a line of empty quotes is how a CSV writer marks a missing value. */
  void refuseEmptyQuotes() {
    if (emptyQuotesLine > 0) {
      throw source().error(emptyQuotesLine, CellNumbers.EMPTY_CELL);
    }
  }

  /** Says how many comments and empty rows there were. */
  void reportSkipped() {
    if (comments.count() > 0) {
      source().rule().skip(Printable.count(comments.count(), "comment line"));
    }
    if (emptyRows > 0) {
      source().rule().skip(Printable.count(emptyRows, "empty row"));
    }
    if (dialect.terminated()) {
      source().rule().skip("the semicolon at the end of the rows");
    }
  }

  private @Nullable Row read() throws IOException {
    for (Line line = nextLine(); line != null; line = nextLine()) {
      String text = completed(line);
      List<String> cells = dialect.split(text);
      if (!cells.stream().allMatch(String::isEmpty)) {
        comments.learn(cells);
        return new Row(line.number(), text, cells);
      }
      emptyRows++;
    }
    return null;
  }

  /** The line, with those that follow while a quoted cell is open. */
  private String completed(Line first) throws IOException {
    String text = first.text();
    for (int joined = 1; delimiter().endsInQuotes(text); joined++) {
      Line next = joined < MOST_LINES_IN_A_ROW ? lines.next() : null;
      if (next == null) {
        throw source().error(first.number(), "a quote opens here and is never closed");
      }
      text = String.join("\n", text, next.text());
    }
    return text;
  }

  private @Nullable Line nextLine() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (TextHead.isEmpty(line.text())) {
        if (emptyQuotesLine == 0 && line.text().equals("\"\"")) {
          emptyQuotesLine = line.number();
        }
        trailingEmptyRows++;
      } else if (!comments.skips(line)) {
        // Empty lines at the end of the file are not worth a note.
        emptyRows += trailingEmptyRows;
        trailingEmptyRows = 0;
        return line;
      }
    }
    trailingEmptyRows = 0;
    return null;
  }
}
