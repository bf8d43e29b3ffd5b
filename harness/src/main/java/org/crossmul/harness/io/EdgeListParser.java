package org.crossmul.harness.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.api.Matrix;

/** Reads an edge list: on each line two vertices and an optional weight, which is otherwise 1. */
final class EdgeListParser<T> {
  private record Edge(long line, int from, int to, Numeral weight) {}

  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)(?:source|src|from|start|origin|tail)\\w* (?:target|tgt|dst|dest|to|end|head)\\w*"
              + "|(?:node|vertex|id)_?(?:1|a) (?:node|vertex|id)_?(?:2|b)");

  /** The attributes that NetworkX writes after the vertices. */
  private static final Pattern ATTRIBUTES = Pattern.compile("\\{.*\\}");

  private static final Pattern WEIGHT_ATTRIBUTE =
      Pattern.compile("['\"]?weight['\"]?: ?(?:np\\.\\w++\\()?([^,)} ]++)");

  private final Rows rows;
  private final Source source;
  private final Grid<T> grid;
  private final Vertices vertices = new Vertices();
  private final List<Edge> edges = new ArrayList<>();

  private EdgeListParser(Rows rows, Grid<T> grid) {
    this.rows = rows;
    this.source = rows.source();
    this.grid = grid;
  }

  static <T> T parse(Lines lines, Grid<T> grid, ReadOptions options) throws IOException {
    return new EdgeListParser<>(new Rows(lines, options), grid).parse(options);
  }

  private T parse(ReadOptions options) throws IOException {
    if (options.labels().isPresent()) {
      source.note("an edge list has no labels, so that option does not affect it");
    }
    List<Row> sample = rows.sample();
    int found = options.header().orElse(true) ? headings(sample) : 0;
    int headings = Math.min(sample.size(), Math.max(found, options.header().orElse(false) ? 1 : 0));
    rows.skip(headings, "a header");
    List<String> weights = sample.stream().skip(headings).map(row -> row.cell(2)).toList();
    CellNumbers numbers = new CellNumbers(rows, options.decimalMark(), weights);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      try {
        Edge edge = edge(row, numbers);
        // A graph that no matrix can hold is read on only to say how large it is.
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
    numbers.report();
    source.note(vertices.describe());
    return matrix;
  }

  /** The number of rows above the first edge. */
  private static int headings(List<Row> sample) {
    for (int i = 0; i < sample.size() && !isNumbered(sample.get(i)); i++) {
      if (isHeader(sample, i) && (i == 0 || isSetApart(sample, i))) {
        return i + 1;
      }
    }
    int named = (int) sample.stream().takeWhile(row -> !hasNumberedEnd(row)).count();
    List<Row> rest = sample.subList(named, sample.size());
    boolean restNumbered =
        rest.size() > named && rest.stream().allMatch(EdgeListParser::isNumbered);
    return restNumbered ? named : 0;
  }

  /** Whether a row names the columns, in words that are not vertices further down. */
  private static boolean isHeader(List<Row> sample, int index) {
    Row row = sample.get(index);
    List<Row> below = sample.subList(index + 1, sample.size());
    boolean known = HEADER.matcher(row.cell(0) + " " + row.cell(1)).matches();
    boolean namesWeights =
        row.cell(2).matches("\\p{L}.*")
            && CellKind.of(row.cell(2)) == CellKind.NAME
            && !below.isEmpty()
            && CellKind.of(below.get(0).cell(2)) == CellKind.NUMBER;
    List<String> words = List.of(row.cell(0), row.cell(1));
    return (known || namesWeights)
        && below.stream()
            .noneMatch(edge -> words.contains(edge.cell(0)) || words.contains(edge.cell(1)));
  }

  /** Whether the rows above are a title rather than edges. */
  private static boolean isSetApart(List<Row> sample, int index) {
    Row above = sample.get(index - 1);
    return above.end() != sample.get(index).end() || above.line() + 1 < sample.get(index).line();
  }

  private static boolean isNumbered(Row row) {
    return Vertices.id(row.cell(0)).isPresent() && Vertices.id(row.cell(1)).isPresent();
  }

  private static boolean hasNumberedEnd(Row row) {
    return Vertices.id(row.cell(0)).isPresent() || Vertices.id(row.cell(1)).isPresent();
  }

  private Edge edge(Row row, CellNumbers numbers) {
    if (row.cell(0).isEmpty() || row.cell(1).isEmpty()) {
      throw notAnEdge(row);
    }
    return new Edge(
        row.line(), vertices.add(row.cell(0)), vertices.add(row.cell(1)), weight(row, numbers));
  }

  private static Numeral weight(Row row, CellNumbers numbers) {
    String rest = String.join(" ", row.cells().subList(2, row.end()));
    if (rest.isEmpty()) {
      return Numeral.Binary.ONE;
    }
    if (ATTRIBUTES.matcher(rest).matches()) {
      Matcher weight = WEIGHT_ATTRIBUTE.matcher(rest);
      return weight.find() ? NumberSyntax.require(weight.group(1)) : Numeral.Binary.ONE;
    }
    if (row.end() > 3) {
      throw notAnEdge(row);
    }
    return numbers.parse(rest);
  }

  private static BadValueException notAnEdge(Row row) {
    return new BadValueException(
        "expected 'from to' or 'from to weight', but found " + Printable.excerpt(row.text()));
  }

  private T toMatrix() {
    int n = vertices.count();
    try {
      grid.declare(n, n);
    } catch (BadValueException e) {
      throw source.error(e.reason());
    }
    int[] row = vertices.rows();
    for (Edge edge : edges) {
      try {
        grid.list(row[edge.from()] * n + row[edge.to()], edge.weight());
      } catch (BadValueException e) {
        throw source.error(edge.line(), e.reason());
      }
    }
    grid.name(vertices.namesByRow());
    return grid.finish(n, n);
  }
}
