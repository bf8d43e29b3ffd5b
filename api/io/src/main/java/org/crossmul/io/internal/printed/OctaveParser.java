package org.crossmul.io.internal.printed;

import static org.crossmul.io.internal.text.NumberSyntax.index;
import static org.crossmul.io.internal.text.NumberSyntax.whole;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.text.Comments;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.LineReader.Line;
import org.crossmul.io.internal.text.NumberSyntax;
import org.crossmul.io.internal.text.TextHead;
import org.crossmul.io.internal.text.Words;

/** Reads Octave's text format, whose comments give the name, type and size of each variable. */
public final class OctaveParser<T> {
  private static final Pattern KEYWORD =
      Pattern.compile("[#%] (name|type|rows|columns|nnz|ndims): (.*+)");
  private static final String REAL_TYPES =
      "(?:global )?(?:(?:sparse |float |u?int\\d++ )?(?:bool |diagonal |null_)?matrix|(?:float |u?int\\d++ )?scalar|bool)";
  private static final Pattern TYPE =
      Pattern.compile(
          "[#%] type: (?:"
              + REAL_TYPES
              + "|(?:\\w++ )?(?:complex .*+|permutation matrix|\\w*range|(?:sq_)?string|cell|struct))\\h*+$");

  private final LineReader lines;
  private final CellSink<T> sink;
  private final Map<String, String> keywords = new HashMap<>();
  private long line;
  private int rows;
  private int cols;

  private OctaveParser(LineReader lines, CellSink<T> sink) {
    this.lines = lines;
    this.sink = sink;
  }

  public static boolean recognizes(TextHead head) {
    return head.statement(TYPE).isPresent();
  }

  public static <T> T parse(LineReader lines, CellSink<T> sink) throws IOException {
    OctaveParser<T> parser = new OctaveParser<>(lines, sink);
    try {
      return parser.parse();
    } catch (BadValueException e) {
      throw lines.source().error(parser.line, e.reason());
    }
  }

  private T parse() throws IOException {
    List<String> fields = nextFields();
    String type = keywords.getOrDefault("type", "");
    if (!type.matches(REAL_TYPES)) {
      throw new BadValueException(
          "the variable has Octave's type %s; save a real matrix, as with full(real(A))"
              .formatted(Printable.excerpt(type)));
    }
    // The forms that have ndims give the size in a line, and the values column by column.
    boolean byColumns = keywords.containsKey("ndims");
    if (byColumns) {
      require(fields, 2, "a size of two dimensions");
      declare(fields.get(0), fields.get(1));
      fields = nextFields();
    } else if (type.endsWith("matrix")) {
      declare(keywords.getOrDefault("rows", ""), keywords.getOrDefault("columns", ""));
    } else {
      declare("1", "1");
    }
    boolean sparse = type.contains("sparse");
    boolean diagonal = type.contains("diagonal") && !byColumns;
    long count =
        byColumns ? (long) rows * cols : diagonal || cols == 0 ? Math.min(rows, cols) : rows;
    count = sparse ? whole(keywords.getOrDefault("nnz", ""), "nnz") : count;
    for (int k = 0; k < count; k++, fields = nextFields()) {
      if (sparse) {
        listEntry(fields);
      } else if (byColumns || diagonal) {
        putValues(fields, diagonal ? k * cols + k : k % rows * cols + k / rows, 1);
      } else {
        putValues(fields, k * cols, cols);
      }
    }
    require(fields, 0, "the end of the file");
    return sink.finish(rows, cols);
  }

  private void declare(String height, String width) {
    long m = whole(height, "the number of rows");
    long n = whole(width, "the number of columns");
    sink.declare(m, n);
    rows = (int) m;
    cols = (int) n;
  }

  private void listEntry(List<String> fields) {
    require(fields, 3, "'row column value'");
    int i = index(fields.get(0), "the row index", rows);
    int j = index(fields.get(1), "the column index", cols);
    sink.list(i * cols + j, NumberSyntax.require(fields.get(2)));
  }

  private void putValues(List<String> fields, int firstCell, int count) {
    require(fields, count, Printable.count(count, "value"));
    for (int j = 0; j < count; j++) {
      sink.put(firstCell + j, NumberSyntax.require(fields.get(j)));
    }
  }

  private static void require(List<String> fields, int count, String what) {
    if (fields.size() != count) {
      throw new BadValueException(
          "Octave's comments call for %s, but found %s; correct them, or remove them to read a table"
              .formatted(what, Words.describe(fields)));
    }
  }

  /** The fields of the next line that has any. The keywords on the way there are kept. */
  private List<String> nextFields() throws IOException {
    for (Line next = lines.next(); next != null; next = lines.next()) {
      line = next.number();
      List<String> fields = Comments.fields(next.text());
      if (!fields.isEmpty()) {
        return fields;
      }
      Matcher keyword = KEYWORD.matcher(next.text());
      if (keyword.matches()) {
        keep(keyword.group(1), keyword.group(2).strip());
      }
    }
    return List.of();
  }

  private void keep(String keyword, String value) {
    String before = keywords.putIfAbsent(keyword, value);
    if (before != null && keyword.equals("name")) {
      throw new BadValueException(
          "it holds more than one variable, %s and %s; save each in a file of its own"
              .formatted(Printable.excerpt(before), Printable.excerpt(value)));
    }
  }
}
