package org.crossmul.io.internal.delimited;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.io.DecimalMark;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.text.Comments;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.LineReader.Line;
import org.jspecify.annotations.Nullable;

/** The rows of a delimited file, without comments and empty rows. The first are a sample. */
final class RowReader {
  private static final int SAMPLE_ROWS = 64;

  /** Very long rows end the sample early, once it is long enough to reach below any header. */
  private static final int SAMPLE_CHARACTERS = 1 << 18;

  private static final int FEWEST_SAMPLE_ROWS = 8;
  private static final int MOST_LINES_IN_A_ROW = 20;
  private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\h*");
  private static final Pattern NO_CELLS = Pattern.compile("[\\h\\v,;\"]*+");

  private final LineReader lines;
  private final Delimiter delimiter;
  private final List<Row> sample = new ArrayList<>();
  private final Deque<Row> pending = new ArrayDeque<>();
  private long comments;
  private long emptyRows;
  private long trailingEmptyRows;
  private long emptyQuotesLine;

  RowReader(LineReader lines, ReadOptions options) throws IOException {
    this.lines = lines;
    List<Line> head = new ArrayList<>();
    long characters = 0;
    while (head.size() < SAMPLE_ROWS
        && (characters < SAMPLE_CHARACTERS || head.size() < FEWEST_SAMPLE_ROWS)) {
      Line line = nextLine();
      if (line == null) {
        break;
      }
      head.add(line);
      characters += line.text().length();
    }
    this.delimiter = takeDelimiter(head, options);
    lines.unread(head);
    long last = head.isEmpty() ? 0 : head.get(head.size() - 1).number();
    for (Row row = read(); row != null; row = row.line() < last ? read() : null) {
      sample.add(row);
    }
    pending.addAll(sample);
  }

  private Delimiter takeDelimiter(List<Line> head, ReadOptions options) {
    Matcher hint = EXCEL_HINT.matcher(head.isEmpty() ? "" : head.get(0).text());
    if (!hint.matches()) {
      return Delimiter.detect(
          head.stream().map(Line::text).toList(), options.decimalMark() == DecimalMark.COMMA);
    }
    Line line = head.remove(0);
    try {
      return Delimiter.named(hint.group(1).charAt(0));
    } catch (BadValueException e) {
      throw source().error(line.number(), e.reason());
    }
  }

  Source source() {
    return lines.source();
  }

  Delimiter delimiter() {
    return delimiter;
  }

  /** The first rows. {@link #next} returns them too. */
  List<Row> sample() {
    return sample;
  }

  /** Returns the next row, or null at the end. */
  @Nullable Row next() throws IOException {
    return pending.isEmpty() ? read() : pending.removeFirst();
  }

  /** Skips the first rows of the sample, with a note for each. */
  void skip(int count, String as) {
    for (int i = 0; i < count; i++) {
      source().note("skipped " + pending.removeFirst().describe() + " as " + as);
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
    if (comments > 0) {
      source().note("skipped " + Printable.count(comments, "comment line"));
    }
    if (emptyRows > 0) {
      source().note("skipped " + Printable.count(emptyRows, "empty row"));
    }
  }

  private @Nullable Row read() throws IOException {
    for (Line line = nextLine(); line != null; line = nextLine()) {
      String text = completed(line);
      List<String> cells = delimiter.split(text);
      if (!cells.stream().allMatch(String::isEmpty)) {
        return new Row(line.number(), text, cells);
      }
      emptyRows++;
    }
    return null;
  }

  /** The line, with those that follow while a quoted cell is open. */
  private String completed(Line first) throws IOException {
    String text = first.text();
    for (int joined = 1; delimiter.endsInQuotes(text); joined++) {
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
      if (Comments.isComment(line.text())) {
        comments++;
      } else if (NO_CELLS.matcher(line.text()).matches()) {
        if (emptyQuotesLine == 0 && line.text().equals("\"\"")) {
          emptyQuotesLine = line.number();
        }
        trailingEmptyRows++;
      } else {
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
