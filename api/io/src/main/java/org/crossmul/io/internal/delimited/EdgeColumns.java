package org.crossmul.io.internal.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.graph.EndNames;
import org.crossmul.io.internal.graph.Vertices;

/**
 * Where the edges of an edge list are, judged from its first rows.
 *
 * @param headings the number of rows above the first edge
 * @param labels whether the first column names the rows, as R and pandas do
 * @param from the column of an edge's first vertex
 * @param to the column of its second vertex
 * @param weight the column of its weight, which a row need not reach
 * @param names the name of each column; none without a header that names them
 */
record EdgeColumns(int headings, boolean labels, int from, int to, int weight, List<String> names) {
  private static final Pattern WEIGHT = Pattern.compile("(?i)weights?");

  /** Names of a column that numbers the rows. Others, like id and node, may name the vertices. */
  private static final Pattern INDEX = Pattern.compile("(?i)|#|index|row[ ._]?names?|unnamed: 0");

  /**
   * Finds the columns.
   *
   * @param comment the words of the comment above the rows, which may be their header
   */
  static EdgeColumns of(List<Row> sample, List<String> comment, ReadOptions options) {
    boolean wanted = !Boolean.FALSE.equals(options.header());
    int header = wanted ? findHeader(sample) : -1;
    int headings =
        header >= 0 ? header + 1 : wanted ? countWordRows(sample, options.header() != null) : 0;
    List<Row> edges = sample.subList(headings, sample.size());
    List<String> names = new ArrayList<>();
    boolean cornerless =
        headings > 0
            && !Boolean.FALSE.equals(options.labels())
            && lacksCorner(sample.get(headings - 1), edges, options.labels() != null);
    if (header >= 0) {
      names.addAll(cornerless ? List.of("") : List.of());
      names.addAll(sample.get(header).cells().subList(0, sample.get(header).end()));
    } else if (headings == 0
        && startsWithEnds(comment)
        && !edges.isEmpty()
        && comment.size() == edges.get(0).end()) {
      names.addAll(comment);
    }
    boolean labels = Objects.requireNonNullElse(options.labels(), cornerless || hasIndex(names));
    int first = labels ? 1 : 0;
    List<Integer> ends = EndNames.directedColumns(names);
    int from = ends.isEmpty() ? first : ends.get(0);
    int to = ends.isEmpty() ? first + 1 : ends.get(1);
    List<Integer> others =
        IntStream.range(first, names.size()).filter(c -> c != from && c != to).boxed().toList();
    int weight = findWeight(names, others, edges).orElse(Math.max(names.size(), first + 2));
    return new EdgeColumns(headings, labels, from, to, weight, names);
  }

  /** The names of the columns that are not read. */
  List<String> unused() {
    return IntStream.range(labels ? 1 : 0, names.size())
        .filter(c -> c != from && c != to && c != weight)
        .mapToObj(names::get)
        .toList();
  }

  /** The most cells that a row may have. */
  int width() {
    return Math.max(names.size(), weight + 1);
  }

  static boolean startsWithEnds(List<String> words) {
    return words.size() > 1 && EndNames.areSure(words.get(0), words.get(1));
  }

  /** The index of the row that names the columns; −1 if none does. */
  static int findHeader(List<Row> sample) {
    for (int i = 0; i < sample.size() && !isNumbered(sample.get(i)); i++) {
      if ((i == 0 || isSetApart(sample, i))
          && isHeader(sample.get(i), sample.subList(i + 1, sample.size()))) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Whether a header shows that a table is an edge list. For a matrix it must leave no doubt. For a
   * graph any header will do that cannot be that of an adjacency matrix.
   */
  static boolean namesEdges(Row header, List<Row> below, boolean graph) {
    List<String> names =
        header.cells().subList(RowLabels.isCorner(header.cell(0)) ? 1 : 0, header.end());
    List<Integer> ends = EndNames.directedColumns(names);
    boolean weighted = names.stream().anyMatch("weight"::equalsIgnoreCase);
    if (isTitle(names, below)) {
      return false;
    }
    if (names.size() < 2 || !graph) {
      return startsWithEnds(names)
          || (weighted && startsWithEnds(ends.stream().map(names::get).toList()));
    }
    boolean named =
        (!ends.isEmpty()
                && (Math.abs(ends.get(0) - ends.get(1)) == 1 || header.text().indexOf(' ') < 0))
            || EndNames.arePair(names.get(0), names.get(1));
    // Names like node1 and node2 head the columns of an adjacency matrix too, which is square.
    boolean series = !EndNames.stem(names.get(0)).isEmpty();
    boolean oblong =
        names.size() <= 3 && names.size() != below.size() && !names.get(0).matches("[VX]1");
    return weighted
        || (named && (!series || oblong))
        || (names.size() <= 3 && CellKind.areNames(Row.column(below, 1)));
  }

  /**
   * Whether words like "origin destination matrix" describe the rows, rather than name their cells.
   */
  static boolean isTitle(List<String> words, List<Row> below) {
    return words.stream().anyMatch(word -> word.matches("(?i)(?:matrix|table):?"))
        || (!below.isEmpty() && below.get(below.size() - 1).end() > words.size() + 1);
  }

  /** Rows of words are headings if every edge below them joins two numbered vertices. */
  private static int countWordRows(List<Row> sample, boolean atLeastOne) {
    int words = (int) sample.stream().takeWhile(row -> !isId(row, 0) && !isId(row, 1)).count();
    List<Row> rest = sample.subList(words, sample.size());
    int found = rest.size() > words && rest.stream().allMatch(EdgeColumns::isNumbered) ? words : 0;
    return atLeastOne && !sample.isEmpty() ? Math.max(1, found) : found;
  }

  /** Whether the cell that the header does not name is a row's label, rather than its weight. */
  private static boolean lacksCorner(Row header, List<Row> edges, boolean given) {
    if (!RowLabels.isOneShort(header, edges) || header.end() < 2) {
      return false;
    }
    boolean noWeight = header.end() > 2 || edges.get(0).kind(2) == CellKind.NAME;
    return given
        || RowLabels.isWrittenByProgram(header, edges)
        || (noWeight && edges.size() > 1 && RowLabels.isCount(Row.column(edges, 0)));
  }

  private static boolean hasIndex(List<String> names) {
    return names.size() > 2
        && (INDEX.matcher(names.get(0)).matches()
            || (names.get(0).matches("(?i)(?:edge[_ ]?)?id|edge|x")
                && (EndNames.arePair(names.get(1), names.get(2))
                    || (names.get(1) + names.get(2)).matches("uv|ij"))));
  }

  /** The column named weight, or else the only further one that holds numbers. */
  private static Optional<Integer> findWeight(
      List<String> names, List<Integer> others, List<Row> edges) {
    Optional<Integer> named =
        others.stream().filter(c -> WEIGHT.matcher(names.get(c)).matches()).findFirst();
    List<Integer> numeric =
        others.stream()
            .filter(c -> !names.get(c).matches("(?i)|(?:.*[_ ])?id|index"))
            .filter(c -> edges.stream().anyMatch(edge -> edge.kind(c) == CellKind.NUMBER))
            .toList();
    if (named.isEmpty() && numeric.size() > 1) {
      throw new BadValueException(
          "any of the columns "
              + Printable.list(numeric.stream().map(names::get).toList())
              + " could be the weight; name one 'weight'");
    }
    return named.or(() -> numeric.stream().findFirst());
  }

  /** Whether a row names the columns, in words that are not like the vertices further down. */
  private static boolean isHeader(Row row, List<Row> below) {
    boolean corner =
        row.start() == 1
            && row.end() > 2
            && !below.isEmpty()
            && below.stream().allMatch(edge -> edge.start() == 0);
    if (corner && row.cell(1).equals("0") && row.cell(2).equals("1")) {
      return true;
    }
    boolean namesWeights =
        row.cell(2).matches("\\p{L}.*")
            && row.kind(2) == CellKind.NAME
            && !below.isEmpty()
            && below.get(0).kind(2) == CellKind.NUMBER;
    boolean namesEnds =
        (row.start() == 0 && hasIndex(row.cells()))
            || EndNames.arePair(row.cell(0), row.cell(1))
            || !EndNames.directedColumns(row.cells()).isEmpty();
    List<String> words = List.of(row.cell(0), row.cell(1));
    String stem = namesWeights ? "" : EndNames.stem(row.cell(0));
    boolean cornerless = CellKind.areNames(row.cells()) && lacksCorner(row, below, false);
    return (corner || cornerless || namesEnds || namesWeights)
        && row.kind(2) != CellKind.NUMBER
        && below.stream()
            .flatMap(edge -> Stream.of(edge.cell(0), edge.cell(1)))
            .noneMatch(
                vertex ->
                    words.contains(vertex)
                        || (!stem.isEmpty()
                            && vertex.length() <= stem.length() + 4
                            && vertex.startsWith(stem)));
  }

  /** Whether the rows above are a title rather than edges. */
  private static boolean isSetApart(List<Row> sample, int index) {
    Row above = sample.get(index - 1);
    Row row = sample.get(index);
    return above.end() != row.end() || above.cell(1).isEmpty() || above.line() + 1 < row.line();
  }

  static boolean isNumbered(Row row) {
    return isId(row, 0) && isId(row, 1);
  }

  private static boolean isId(Row row, int column) {
    return Vertices.id(row.cell(column)).isPresent();
  }
}
