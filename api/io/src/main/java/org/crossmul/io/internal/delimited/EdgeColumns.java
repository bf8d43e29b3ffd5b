package org.crossmul.io.internal.delimited;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crossmul.io.internal.BadValueException;

/**
 * Where the edges of an edge list are, judged from its first rows.
 *
 * @param headings the number of rows above the first edge
 * @param from the column of an edge's first vertex
 * @param to the column of its second vertex
 * @param weight the column of its weight, which a row need not reach
 * @param unused the names of the header's other columns
 */
record EdgeColumns(int headings, int from, int to, int weight, List<String> unused) {
  private static final Pattern FROM = endNames("source|src|from|start|origin|tail", "[1a]");
  private static final Pattern TO = endNames("target|tgt|dst|dest|destination|to|end|head", "[2b]");
  private static final Pattern WEIGHT = Pattern.compile("(?i)weights?");

  /** Matches names like source, FromNodeId and node_1. */
  private static Pattern endNames(String words, String ordinal) {
    return Pattern.compile(
        "(?:" + words + ")(?:[_ ]?(?:node|vertex))?(?:[_ ]?id)?|(?:node|vertex|id)[_ ]?" + ordinal,
        Pattern.CASE_INSENSITIVE);
  }

  /**
   * Finds the columns.
   *
   * @param header what the user says of a header; empty to judge from the rows
   */
  static EdgeColumns of(List<Row> sample, Optional<Boolean> header) {
    if (!header.orElse(true)) {
      return plain(0);
    }
    for (int i = 0; i < sample.size() && !isNumbered(sample.get(i)); i++) {
      List<Row> below = sample.subList(i + 1, sample.size());
      if (isHeader(sample.get(i), below) && (i == 0 || isSetApart(sample, i))) {
        return named(i + 1, sample.get(i), below);
      }
    }
    // Rows of words are headings if every edge below them joins two numbered vertices.
    int words = (int) sample.stream().takeWhile(row -> !isId(row, 0) && !isId(row, 1)).count();
    List<Row> rest = sample.subList(words, sample.size());
    int found = rest.size() > words && rest.stream().allMatch(EdgeColumns::isNumbered) ? words : 0;
    return plain(header.isPresent() && !sample.isEmpty() ? Math.max(1, found) : found);
  }

  private static EdgeColumns plain(int headings) {
    return new EdgeColumns(headings, 0, 1, 2, List.of());
  }

  private static EdgeColumns named(int headings, Row header, List<Row> edges) {
    boolean known = namesBothEnds(header);
    int from = known ? find(FROM, header).orElseThrow() : 0;
    int to = known ? find(TO, header).orElseThrow() : 1;
    List<Integer> others =
        IntStream.range(0, header.end()).filter(c -> c != from && c != to).boxed().toList();
    int weight = find(WEIGHT, header).orElseGet(() -> onlyNumeric(header, others, edges));
    List<String> unused = others.stream().filter(c -> c != weight).map(header::cell).toList();
    return new EdgeColumns(headings, from, to, weight, unused);
  }

  /** The one further column that holds numbers; if there is none, the one after the last. */
  private static int onlyNumeric(Row header, List<Integer> others, List<Row> edges) {
    List<Integer> numeric =
        others.stream()
            .filter(c -> !header.cell(c).isEmpty() && !header.cell(c).equalsIgnoreCase("id"))
            .filter(c -> edges.stream().anyMatch(edge -> isNumber(edge, c)))
            .toList();
    if (numeric.size() > 1) {
      throw new BadValueException(
          "several columns of " + header.describe() + " could be the weight; name one 'weight'");
    }
    return numeric.isEmpty() ? header.end() : numeric.get(0);
  }

  /** Whether a row names the columns, in words that are not vertices further down. */
  private static boolean isHeader(Row row, List<Row> below) {
    boolean namesWeights =
        row.cell(2).matches("\\p{L}.*")
            && CellKind.of(row.cell(2)) == CellKind.NAME
            && !below.isEmpty()
            && isNumber(below.get(0), 2);
    List<String> words = List.of(row.cell(0), row.cell(1));
    return (namesBothEnds(row) || namesWeights)
        && below.stream()
            .noneMatch(edge -> words.contains(edge.cell(0)) || words.contains(edge.cell(1)));
  }

  private static boolean namesBothEnds(Row row) {
    return find(FROM, row).isPresent() && find(TO, row).isPresent();
  }

  /** Whether the rows above are a title rather than edges. */
  private static boolean isSetApart(List<Row> sample, int index) {
    Row above = sample.get(index - 1);
    Row row = sample.get(index);
    return above.end() != row.end() || above.cell(1).isEmpty() || above.line() + 1 < row.line();
  }

  private static OptionalInt find(Pattern name, Row header) {
    return IntStream.range(0, header.end())
        .filter(column -> name.matcher(header.cell(column)).matches())
        .findFirst();
  }

  private static boolean isNumbered(Row row) {
    return isId(row, 0) && isId(row, 1);
  }

  private static boolean isId(Row row, int column) {
    return Vertices.id(row.cell(column)).isPresent();
  }

  private static boolean isNumber(Row row, int column) {
    return CellKind.of(row.cell(column)) == CellKind.NUMBER;
  }
}
