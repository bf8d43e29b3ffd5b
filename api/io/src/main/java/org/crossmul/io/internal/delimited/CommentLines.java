package org.crossmul.io.internal.delimited;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.text.Comments;
import org.crossmul.io.internal.text.LineReader.Line;
import org.crossmul.io.internal.text.TextHead;
import org.jspecify.annotations.Nullable;

/** Tells comments from rows whose first cell starts like one, as the vertex #java does. */
final class CommentLines {
  private static final Pattern MARKED = Pattern.compile("(?:[#%]|//)[^\\h#%]");

  private final Dialect dialect;
  private final @Nullable Boolean given;
  private final boolean edges;
  private final Source source;

  /** A row of data, for its shape; empty if the head has none. */
  private final List<String> model;

  /** The cells of data that start like a comment; of an edge list, only their first characters. */
  private final Set<String> marked = new HashSet<>();

  private boolean doubted;
  private long count;

  CommentLines(TextHead head, Dialect dialect, ReadOptions options, boolean edges, Source source) {
    this.dialect = dialect;
    this.given = options.comments();
    this.edges = edges;
    this.source = source;
    this.count = head.dropped();
    this.model = dialect.split(head.text(Math.max(0, head.data().size() - 1)));
    head.data().forEach(line -> learn(dialect.split(line.text())));
    // One line like "#nodes #edges" is a comment. Several are edges between tags.
    List<List<String>> tags =
        head.lines().stream()
            .filter(line -> edges && MARKED.matcher(line.text()).lookingAt())
            .map(line -> dialect.split(line.text()))
            .filter(cells -> cells.size() > 1 && MARKED.matcher(cells.get(1)).lookingAt())
            .toList();
    if (tags.size() > 1) {
      tags.forEach(this::learn);
    }
  }

  /** Takes note of the cells of a row of data. */
  void learn(List<String> cells) {
    for (String cell : cells) {
      if (!cell.isEmpty()
          && "#%/".indexOf(cell.charAt(0)) >= 0
          && MARKED.matcher(cell).lookingAt()) {
        marked.add(key(cell));
      }
    }
  }

  private String key(String cell) {
    return edges ? cell.substring(0, 1) : cell;
  }

  /** Whether the line is a comment. Each is counted. */
  boolean skips(Line line) {
    if (Boolean.FALSE.equals(given) || !Comments.isComment(line.text())) {
      return false;
    }
    if (given == null && !(doubted && marked.isEmpty())) {
      List<String> cells = dialect.split(line.text());
      boolean joined = MARKED.matcher(cells.get(0)).lookingAt();
      boolean row = (joined || !dialect.delimiter().isSpace()) && hasShapeOfData(cells);
      if (row && joined && marked.contains(key(cells.get(0)))) {
        if (source.isFirst("marked data")) {
          source.rule().assume(line.describe(), "data", "a comment", ReadSetting.COMMENTS);
        }
        return false;
      }
      if (row && !doubted) {
        doubted = true;
        source.rule().assume(line.describe(), "a comment", "data", ReadSetting.NO_COMMENTS);
      }
    }
    count++;
    return true;
  }

  private boolean hasShapeOfData(List<String> cells) {
    boolean edge = edges && (cells.size() == 2 || (cells.size() == 3 && isNumber(cells.get(2))));
    int first = edges ? 2 : 1;
    return edge
        || (cells.size() > 1
            && (cells.size() == model.size() || model.size() < 2)
            && IntStream.range(first, cells.size())
                .allMatch(
                    j ->
                        isNumber(cells.get(j))
                            || (j < model.size() && edges && !isNumber(model.get(j)))));
  }

  private static boolean isNumber(String cell) {
    return CellKind.of(cell) == CellKind.NUMBER;
  }

  long count() {
    return count;
  }
}
