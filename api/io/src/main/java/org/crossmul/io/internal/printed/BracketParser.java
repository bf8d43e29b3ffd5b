package org.crossmul.io.internal.printed;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Heap;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadLimits;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.text.Comments;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.LineReader.Line;
import org.crossmul.io.internal.text.NumberSyntax;
import org.crossmul.io.internal.text.TextHead;
import org.crossmul.io.internal.text.Words;

/**
 * Reads a matrix in brackets: {@code [1 2; 3 4]} as in MATLAB and Julia, or a list of rows as in
 * Python, JSON and Mathematica.
 */
public final class BracketParser<T> {
  /** What may come before the first bracket: an assignment, and a constructor or a type. */
  private static final Pattern OPENING =
      Pattern.compile(
          "\\h*+(?:[\\w.]++\\h*+(?:=|:=|<-)\\h*+)?(?:(?<call>(?:\\w++\\.)?(?i:array|matrix|tensor)\\()|(?:Float|Int)\\d++)?(?=[\\[{](?!,)|\\(\\()");

  /** What may follow the last bracket: a constructor's named arguments, and a semicolon. */
  private static final Pattern CLOSING =
      Pattern.compile(
          "\\h*+(?:,?\\h*+(?:dtype|device|requires_grad|grad_fn)=[^()]*+)?\\)?[,;]?\\h*+(?:[#%].*+)?");

  private static final int CELLS_PER_CHECK = 1 << 18;

  private final Source source;
  private final CellSink<T> sink;
  private final Matcher opening = OPENING.matcher("");
  private int depth;
  private int cells;
  private int rows;
  private int cols;

  /** Whether the rows have brackets of their own. */
  private boolean nested;

  /** Whether the outer brackets hold numbers, so that there are no inner ones. */
  private boolean flat;

  private boolean semicolons;

  /** Whether a constructor shows that the language is one in which a line end means nothing. */
  private boolean constructor;

  private String previous = "";

  private BracketParser(Source source, CellSink<T> sink) {
    this.source = source;
    this.sink = sink;
  }

  /** Whether the text opens a bracket, other than in a title or a header above a table. */
  public static boolean recognizes(TextHead head) {
    String first = head.text(0);

    long open = first.chars().filter(c -> "[{(".indexOf(c) >= 0).count();
    long closed = first.chars().filter(c -> "]})".indexOf(c) >= 0).count();
    return OPENING.matcher(first).lookingAt()
        && (open > closed
            || head.data().stream()
                .allMatch(
                    line ->
                        OPENING.matcher(line.text()).lookingAt()
                            || CLOSING.matcher(line.text()).matches()));
  }

  public static <T> T parse(LineReader lines, CellSink<T> sink) throws IOException {
    BracketParser<T> parser = new BracketParser<>(lines.source(), sink);
    for (Line line = lines.next(); line != null; line = lines.next()) {
      try {
        if (!line.text().isBlank() && !Comments.isComment(line.text())) {
          parser.read(line.text());
        }
      } catch (BadValueException e) {
        throw lines.source().error(line.number(), e.reason());
      }
    }
    return parser.finish();
  }

  private void read(String line) {
    int at = 0;
    if (previous.isEmpty() && opening.reset(line).lookingAt()) {
      constructor = opening.group("call") != null;
      at = opening.end();
    } else if (depth == 0 && !isAnotherRow(line)) {
      requireClosing(line);
      return;
    }
    while (at < line.length() && "#%".indexOf(line.charAt(at)) < 0) {
      int start = at++;
      if (Words.isBlank(line.charAt(start))) {
        continue;
      }
      while (at < line.length() && !endsValue(line.charAt(start)) && !endsValue(line.charAt(at))) {
        at++;
      }
      take(line.substring(start, at));
      if (depth == 0) {
        requireClosing(line.substring(at));
        semicolons |= line.startsWith(";", at);
        return;
      }
    }
    endLine();
  }

  private static boolean endsValue(char c) {
    return "[]{}(),;".indexOf(c) >= 0 || Words.isBlank(c);
  }

  /** Sage, and Python in a loop, print each row in brackets, with none around them all. */
  private boolean isAnotherRow(String line) {
    boolean another = flat && !constructor && line.strip().startsWith("[") && (nested || rows == 1);
    nested |= another;
    return another;
  }

  private static void requireClosing(String rest) {
    if (!CLOSING.matcher(rest).matches()) {
      throw new BadValueException(
          Printable.excerpt(rest.strip())
              + " follows the matrix; keep one matrix in the file, and nothing else");
    }
  }

  private void take(String token) {
    if (previous.equals("...")) {
      throw shortened();
    }
    switch (token) {
      case "[", "{", "(" -> open();
      case "]", "}", ")" -> {
        endRow();
        depth--;
      }
      case "," ->
          require(
              !"[{(,;".contains(previous),
              "a value is missing before a comma; write 0 if that is what it means");
      case ";" -> {
        require(
            depth == 1 && !previous.equals(";"),
            "a semicolon may only end a row; write the matrix like [1 2; 3 4]");
        semicolons = true;
        endRow();
      }
      case "..." -> {
        if (!flat || cells == rows * cols) {
          throw shortened();
        }
      }
      default -> store(token);
    }
    previous = token;
  }

  private void open() {
    require(
        ++depth <= (flat ? 1 : 2),
        "the brackets are nested deeper than a matrix's; write a list of rows, like [[1, 2], [3, 4]]");
    nested |= depth == 2;
  }

  private void store(String token) {
    require(
        token.indexOf(':') < 0,
        "this is a JSON object, a dictionary or a range; write a list of rows, like [[1, 2], [3, 4]]");
    require(
        depth == 2 || flat || !nested,
        "a value stands outside the brackets of the rows; move it into a row");
    flat |= depth == 1;
    if (cells % CELLS_PER_CHECK == 0) {
      Heap.require(
          "a copy of the values so far",
          cells + (long) CELLS_PER_CHECK,
          1,
          CellSink.BYTES_PER_CELL);
    }
    boolean quoted = token.length() > 2 && token.startsWith("\"") && token.endsWith("\"");
    sink.put(
        cells++, NumberSyntax.require(quoted ? token.substring(1, token.length() - 1) : token));
  }

  /** In MATLAB a line end ends a row, unless three dots come before it. In a list, a comma does. */
  private void endLine() {
    if (previous.equals("...")) {
      previous = ",";
    } else if (flat && !constructor && (semicolons || !previous.equals(","))) {
      endRow();
    }
  }

  private void endRow() {
    int width = cells - rows * cols;
    require(width > 0 || depth < 2, "a row is empty; remove its brackets");
    if (width > 0 && rows > 0 && width != cols) {
      throw new BadValueException(
          "row %s has %s where the others have %s; make the rows equally long%s"
              .formatted(
                  rows + 1,
                  Printable.count(width, "value"),
                  cols,
                  nested || semicolons ? "" : ", or join the lines of one list"));
    }
    if (width > 0) {
      cols = width;
      ReadLimits.requireRows(++rows);
    }
  }

  private T finish() {
    require(depth == 0, "a bracket is never closed; the file may be cut short");
    require(cells > 0, "there are no numbers between the brackets");
    if (nested || semicolons || cols == 1) {
      return sink.finish(rows, cols);
    }
    if (rows > 1) {
      source
          .rule()
          .assume("each line in the brackets", "a row", "part of one long list", "join the lines");
      return sink.finish(rows, cols);
    }
    source
        .rule()
        .assume("the list", "a column", "a row", "put a second pair of brackets around it");
    return sink.finish(cells, 1);
  }

  private static BadValueException shortened() {
    return new BadValueException(
        "'...' stands for values that were not printed; save the whole matrix, as with numpy.save");
  }

  private static void require(boolean condition, String reason) {
    if (!condition) {
      throw new BadValueException(reason);
    }
  }
}
