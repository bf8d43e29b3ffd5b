package org.crossmul.io.internal.delimited;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.ReadingRule;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.graph.EdgeCollector;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.LineReader.Line;
import org.crossmul.io.internal.text.NumberSyntax;
import org.crossmul.io.internal.text.TextHead;
import org.crossmul.io.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads an edge list: on each line two vertices and an optional weight, which is otherwise 1. */
public final class EdgeListParser<T> {
  /** The weight among the attributes that NetworkX writes in braces after the vertices. */
  private static final Pattern WEIGHT_ATTRIBUTE =
      Pattern.compile("[{ ]['\"]?weight['\"]?: ?(?:np\\.\\w++\\()?([^,)} ]++)");

  private static final Pattern KONECT = Pattern.compile("%\\h*+(?:a?sym|bip)\\h++\\w++\\h*+$");
  private static final Pattern BIPARTITE = Pattern.compile("%\\h*+bip\\h++\\w++\\h*+$");

  /** KONECT's statements, and SNAP's. */
  private static final Pattern UNDIRECTED =
      Pattern.compile(
          "(?i)%\\h*+(?:sym|bip)\\h++\\w++\\h*+$|[#%]\\h*+undirected(?:\\h++(?:graph|network)\\b|\\h*+$)");

  /** A part of another syntax: an arrow, the colon of an adjacency list, or half a bracket. */
  private static final Pattern SYNTAX =
      Pattern.compile("(?s).*(?:->|→).*+|--|=>|<-|[|:]|\\w++:|[\\[({][^\\])}]*+|[^\\[({]*[\\])}]");

  /** No header of an edge list is longer, while a row of a matrix may be. */
  private static final int LONGEST_HEADER = 10_000;

  private final RowReader rows;
  private final Source source;
  private final ReadOptions options;
  private final EdgeColumns columns;
  private final CellNumbers numbers;
  private final EdgeCollector<T> edges;
  private final boolean konect;
  private final boolean bipartite;
  private final Optional<Line> undirected;

  private EdgeListParser(TextHead head, RowReader rows, CellSink<T> sink, ReadOptions options) {
    this.rows = rows;
    this.source = rows.source();
    this.options = options;
    this.columns = EdgeColumns.of(rows.sample(), lastComment(head), options);
    this.numbers =
        new CellNumbers(rows, options.decimalMark(), Row.column(body(), columns.weight()));
    this.edges = new EdgeCollector<>(source, sink);
    this.konect = head.statement(KONECT).isPresent();
    this.bipartite = head.statement(BIPARTITE).isPresent();
    this.undirected = head.statement(UNDIRECTED);
  }

  /** The line in which a file says that it lists edges. {@code graph} is what the caller wants. */
  public static Optional<Line> statement(TextHead head, ReadOptions options, boolean graph) {
    if (head.data().stream().anyMatch(line -> line.text().length() > LONGEST_HEADER)) {
      return Optional.empty();
    }

    Dialect dialect = RowReader.dialect(head, options, /* edges= */ true);
    List<Row> sample =
        head.data().stream()
            .map(line -> new Row(line.number(), line.text(), dialect.split(line.text())))
            .filter(row -> !row.cells().stream().allMatch(String::isEmpty))
            .toList();
    List<String> comment = lastComment(head);
    if (EdgeColumns.startsWithEnds(comment) && !EdgeColumns.isTitle(comment, sample)) {
      return head.preamble().stream().reduce((first, second) -> second);
    }
    int header = Boolean.FALSE.equals(options.header()) ? -1 : EdgeColumns.findHeader(sample);
    return header >= 0
            && EdgeColumns.namesEdges(
                sample.get(header), sample.subList(header + 1, sample.size()), graph)
        ? Optional.of(new Line(sample.get(header).line(), sample.get(header).text()))
        : head.statement(KONECT);
  }

  /** The words of the comment just above the data, where SNAP and NumPy put a header. */
  private static List<String> lastComment(TextHead head) {
    List<Line> comments = head.preamble();
    return comments.isEmpty()
        ? List.of()
        : Words.words(comments.get(comments.size() - 1).text().replaceAll("[#%,;]", " "));
  }

  public static <T> T parse(TextHead head, LineReader lines, CellSink<T> sink, ReadOptions options)
      throws IOException {
    return new EdgeListParser<>(
            head, new RowReader(head, lines, options, /* edges= */ true), sink, options)
        .parse();
  }

  private List<Row> body() {
    return rows.sample().subList(columns.headings(), rows.sample().size());
  }

  private T parse() throws IOException {
    rows.skip(
        columns.headings(), "a header", options.header() == null ? ReadSetting.NO_HEADER : null);
    body().forEach(this::refuseOtherSyntax);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      try {
        add(row);
      } catch (BadValueException e) {
        throw source.error(row.line(), e.reason());
      }
    }
    if (edges.count() > 0) {
      report();
      body().stream().findFirst().ifPresent(this::reportOtherReadings);
    }
    return edges.finish();
  }

  private void refuseOtherSyntax(Row row) {
    for (String vertex : List.of(row.cell(columns.from()), row.cell(columns.to()))) {
      if (SYNTAX.matcher(vertex).matches() && row.text().indexOf('"') < 0) {
        throw source.error(
            row.line(),
            Printable.excerpt(vertex)
                + " does not look like a vertex; write each edge as 'from to [weight]', and quote such a name");
      }
    }
  }

  private void add(Row row) {
    String from = row.cell(columns.from());
    String to = row.cell(columns.to());
    if (from.isEmpty() || to.isEmpty()) {
      throw notAnEdge(row);
    }
    // KONECT numbers each side of a bipartite graph from 1.
    edges.add(
        row.line(),
        bipartite ? "left " + from : from,
        bipartite ? "right " + to : to,
        weight(row),
        undirected.isPresent());
  }

  private @Nullable Numeral weight(Row row) {
    String cell = row.cell(columns.weight());
    if (cell.startsWith("{") && row.cell(row.end() - 1).endsWith("}")) {
      Matcher attribute = WEIGHT_ATTRIBUTE.matcher(String.join(" ", row.cells()));
      return attribute.find() ? NumberSyntax.require(attribute.group(1)) : null;
    }
    if (konect && row.end() == columns.width() + 1) {
      if (source.isFirst("times")) {
        source.rule().skip("column 4, where KONECT has the time of an edge");
      }
    } else if (row.end() > columns.width()) {
      throw notAnEdge(row);
    }
    return cell.isEmpty() ? null : numbers.parse(cell);
  }

  private static BadValueException notAnEdge(Row row) {
    return new BadValueException(
        "expected 'from to' or 'from to weight', but found "
            + Printable.excerpt(row.text())
            + "; further columns need a header like 'source target weight time'");
  }

  private void report() {
    ReadingRule rule = source.rule();
    undirected.ifPresent(line -> rule.believe(line.describe(), "each edge runs both ways"));
    if (columns.labels()) {
      rule.skip("column 1 as row labels", ReadSetting.NO_LABELS);
    }
    if (!columns.unused().isEmpty()) {
      rule.skip("the columns " + Printable.list(columns.unused()));
    }
    rows.reportSkipped();
    numbers.report();
  }

  private void reportOtherReadings(Row first) {
    ReadingRule rule = source.rule();
    String count = Integer.toString(edges.count() - 1);
    boolean size =
        EdgeColumns.isNumbered(first)
            && first.cell(first.end() - 1).equals(count)
            && (first.end() == 2 || first.cell(0).equals(first.cell(1)))
            && edges.count() > 2;
    boolean names =
        edges.isFirstEdgeApart()
            && first.cells().stream().noneMatch(GroupedNumbers::isNumberWithEitherMark);
    if (columns.headings() == 0 && options.header() == null && (size || names)) {
      rule.assume(
          first.describe(),
          "an edge",
          size ? "the size of the graph" : "a header",
          ReadSetting.HEADER);
    }
    int above = columns.headings();
    boolean unnamed =
        above > 0
            && (RowLabels.isOneShort(rows.sample().get(above - 1), body())
                || RowLabels.isCorner(rows.sample().get(above - 1).cell(0)));
    if (unnamed
        && !columns.labels()
        && options.labels() == null
        && columns.from() == 0
        && first.end() > 2
        && RowLabels.areIds(Row.column(body(), 0))) {
      rule.assume("column 1", "vertices", "row labels", ReadSetting.LABELS);
    }
    List<String> middle = Row.column(body(), 1).stream().distinct().toList();
    if (above == 0
        && body().size() > 1
        && first.end() == 3
        && middle.size() == 1
        && first.kind(1) != CellKind.NUMBER
        && first.kind(0) == CellKind.NUMBER) {
      rule.assume(
          Printable.excerpt(middle.get(0)),
          "a vertex",
          "a word between two vertices",
          "add the header 'from kind to'");
    }
  }
}
