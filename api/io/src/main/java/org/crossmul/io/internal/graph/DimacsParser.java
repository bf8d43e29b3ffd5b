package org.crossmul.io.internal.graph;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.text.Comments;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.LineReader.Line;
import org.crossmul.io.internal.text.NumberSyntax;
import org.crossmul.io.internal.text.TextHead;
import org.crossmul.io.internal.text.Words;

/**
 * Reads a DIMACS graph: a problem line, then arcs {@code a 1 2 5} or undirected edges {@code e 1
 * 2}.
 */
public final class DimacsParser<T> {
  private static final Pattern COMMENT = Pattern.compile("c(?:\\h|$)");
  private static final Pattern PROBLEM =
      Pattern.compile("p\\h++(?:sp|edges?|col|max|min|asn|cnf|tw)\\h++\\d++\\h++\\d++\\h*+");

  private final CellSink<T> sink;
  private final EdgeCollector<T> edges;
  private int size = -1;
  private long declared;
  private boolean undirected;

  private DimacsParser(Source source, CellSink<T> sink) {
    this.sink = sink;
    this.edges = new EdgeCollector<>(source, sink);
  }

  public static boolean recognizes(TextHead head) {
    return head.data().stream()
        .filter(line -> !COMMENT.matcher(line.text()).lookingAt())
        .limit(1)
        .anyMatch(line -> PROBLEM.matcher(line.text()).matches());
  }

  public static <T> T parse(LineReader lines, CellSink<T> sink) throws IOException {
    Source source = lines.source();
    DimacsParser<T> parser = new DimacsParser<>(source, sink);
    for (Line line = lines.next(); line != null; line = lines.next()) {
      try {
        parser.read(line);
      } catch (BadValueException e) {
        throw source.error(line.number(), e.reason());
      }
    }
    // Some collections count an undirected edge once for each direction.
    long found = parser.edges.count();
    if (found != parser.declared && !(parser.undirected && 2 * found == parser.declared)) {
      throw source.error(
          "it has %s, but its line 'p' declares %s; it is cut short, or that line is wrong"
              .formatted(Printable.count(found, "edge"), parser.declared));
    }
    return parser.edges.finish();
  }

  private void read(Line line) {
    List<String> fields = Comments.fields(line.text());
    if (fields.isEmpty() || fields.get(0).equals("c")) {
      return;
    }
    if (size < 0 && PROBLEM.matcher(line.text()).matches()) {
      long n = NumberSyntax.whole(fields.get(2), "the number of vertices");
      sink.declare(n, n);
      size = (int) n;
      declared = NumberSyntax.whole(fields.get(3), "the number of edges");
      IntStream.rangeClosed(1, size).forEach(vertex -> edges.addVertex(Integer.toString(vertex)));
    } else if (List.of("a", "e").contains(fields.get(0))
        && (fields.size() == 3 || fields.size() == 4)) {
      undirected = fields.get(0).equals("e");
      Numeral weight = fields.size() == 4 ? NumberSyntax.require(fields.get(3)) : null;
      edges.add(line.number(), vertex(fields.get(1)), vertex(fields.get(2)), weight, undirected);
    } else {
      throw new BadValueException(
          "expected a DIMACS line 'a from to weight' or 'e from to', but found "
              + Words.describe(fields)
              + "; remove it");
    }
  }

  private String vertex(String text) {
    return Integer.toString(NumberSyntax.index(text, "the vertex", size) + 1);
  }
}
