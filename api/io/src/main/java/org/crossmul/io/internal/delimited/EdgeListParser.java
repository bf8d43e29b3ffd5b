package org.crossmul.io.internal.delimited;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.api.Matrix;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.NumberSyntax;

/** Reads an edge list: on each line two vertices and an optional weight, which is otherwise 1. */
public final class EdgeListParser<T> {
  private record Edge(long line, int from, int to, Numeral weight) {}

  /** The weight among the attributes that NetworkX writes in braces after the vertices. */
  private static final Pattern WEIGHT_ATTRIBUTE =
      Pattern.compile("[{ ]['\"]?weight['\"]?: ?(?:np\\.\\w++\\()?([^,)} ]++)");

  private final RowReader rows;
  private final Source source;
  private final CellSink<T> sink;
  private final EdgeColumns columns;
  private final CellNumbers numbers;
  private final Vertices vertices = new Vertices();
  private final List<Edge> edges = new ArrayList<>();
  private long unweighted;

  private EdgeListParser(RowReader rows, CellSink<T> sink, ReadOptions options) {
    this.rows = rows;
    this.source = rows.source();
    this.sink = sink;
    this.columns = EdgeColumns.of(rows.sample(), Optional.ofNullable(options.header()));
    List<String> weights =
        rows.sample().stream()
            .skip(columns.headings())
            .map(row -> row.cell(columns.weight()))
            .toList();
    this.numbers = new CellNumbers(rows, options.decimalMark(), weights);
  }

  public static <T> T parse(LineReader lines, CellSink<T> sink, ReadOptions options)
      throws IOException {
    if (options.labels() != null) {
      lines.source().note("an edge list has no labels, so that option does not affect it");
    }
    return new EdgeListParser<>(new RowReader(lines, options), sink, options).parse();
  }

  private T parse() throws IOException {
    rows.skip(columns.headings(), "a header");
    for (Row row = rows.next(); row != null; row = rows.next()) {
      try {
        Edge edge = edge(row);
        // A graph that no matrix can hold is read further only to report its size.
        if ((long) vertices.count() * vertices.count() <= Matrix.MAX_CELLS) {
          edges.add(edge);
        }
      } catch (BadValueException e) {
        throw source.error(row.line(), e.reason());
      }
    }
    if (edges.isEmpty()) {
      throw source.error("there are no edges in it; write one on each line, as 'from to [weight]'");
    }
    T matrix = toMatrix();
    report();
    return matrix;
  }

  private Edge edge(Row row) {
    String from = row.cell(columns.from());
    String to = row.cell(columns.to());
    if (from.isEmpty() || to.isEmpty()) {
      throw notAnEdge(row);
    }
    return new Edge(row.line(), vertices.add(from), vertices.add(to), weight(row));
  }

  private Numeral weight(Row row) {
    String cell = row.cell(columns.weight());
    if (cell.startsWith("{") && row.cell(row.end() - 1).endsWith("}")) {
      Matcher attribute = WEIGHT_ATTRIBUTE.matcher(String.join(" ", row.cells()));
      return attribute.find() ? NumberSyntax.require(attribute.group(1)) : defaultWeight();
    }
    // The cells that a row may have: two vertices, a weight, and those that the header names.
    if (row.end() > 3 + columns.unused().size()) {
      throw notAnEdge(row);
    }
    return cell.isEmpty() ? defaultWeight() : numbers.parse(cell);
  }

  private Numeral defaultWeight() {
    unweighted++;
    return Numeral.Binary.ONE;
  }

  private static BadValueException notAnEdge(Row row) {
    return new BadValueException(
        "expected 'from to' or 'from to weight', but found "
            + Printable.excerpt(row.text())
            + "; further columns need a header like 'source target weight time'");
  }

  private T toMatrix() {
    int n = vertices.count();
    sink.declare(n, n);
    int[] row = vertices.rows();
    for (Edge edge : edges) {
      try {
        sink.list(row[edge.from()] * n + row[edge.to()], edge.weight());
      } catch (BadValueException e) {
        throw source.error(edge.line(), e.reason());
      }
    }
    sink.name(vertices.namesByRow());
    return sink.finish(n, n);
  }

  private void report() {
    if (!columns.unused().isEmpty()) {
      source.note(
          "skipped the columns "
              + columns.unused().stream().map(Printable::excerpt).collect(joining(", ")));
    }
    if (unweighted > 0 && unweighted < edges.size()) {
      source.note("gave the weight 1 to " + Printable.count(unweighted, "edge") + " without one");
    }
    numbers.report();
    source.note(vertices.describe());
  }
}
