package org.crossmul.io.internal.delimited;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The evidence that a first column holds the names of the rows, even if they are numbers. */
final class RowLabels {
  /** What people and programs write above a column of row labels. */
  private static final Pattern CORNER =
      Pattern.compile("(?i)|#|id|index|row|rows?[ ._]?names?|name|label|node|vertex|unnamed: 0");

  private static final Pattern ONLY_FIRST_CELL_QUOTED =
      Pattern.compile("\"[^\"]*+\"[\\h,;]++[^\"]");
  private static final Pattern WORD = Pattern.compile("\\S++");

  /** A separator that prose does not have. */
  private static final Pattern SEPARATOR = Pattern.compile("\\S(?:[\\t,;]|\" \")\\S");

  private RowLabels() {}

  static boolean isCorner(String cell) {
    return CORNER.matcher(cell).matches();
  }

  /** Whether {@code row} has a cell for each column of {@code body} but the first. */
  static boolean isOneShort(Row row, List<Row> body) {
    return !body.isEmpty()
        && row.start() == 0
        && row.end() == body.get(0).end() - 1
        && row.cells().size() < body.get(0).cells().size();
  }

  /**
   * Whether a row is a header without a cell above the labels, as R and pandas write it, rather
   * than a title that happens to have so many words.
   */
  static boolean lacksCorner(Row row, List<Row> body) {
    if (!isOneShort(row, body)) {
      return false;
    }
    List<String> labels = Row.column(body, 0);
    boolean setOff = row.text().startsWith(" ") || row.text().startsWith("\"");
    boolean names =
        CellKind.areNames(row.cells().subList(0, row.end()))
            && (SEPARATOR.matcher(row.text()).find() || isSeries(row));
    return isWrittenByProgram(row, body)
        || (setOff && CellKind.areNames(labels))
        || (names && labels.size() > 1 && isCount(labels));
  }

  /** Whether a header that is one short shows R's quotes or names, or the alignment of a print. */
  static boolean isWrittenByProgram(Row row, List<Row> body) {
    boolean ids = areIds(Row.column(body, 0));
    List<Integer> below = wordEnds(body.get(0));
    boolean aligned =
        !below.isEmpty()
            && wordEnds(row).equals(below.subList(1, below.size()))
            && row.text().startsWith(" ".repeat(below.get(0)));
    boolean quoted =
        row.text().startsWith("\"")
            && body.stream().allMatch(r -> ONLY_FIRST_CELL_QUOTED.matcher(r.text()).lookingAt());
    return quoted
        || (aligned && (ids || row.end() > 1))
        || (ids && row.cell(0).matches("[VX]1") && isSeries(row));
  }

  private static List<Integer> wordEnds(Row row) {
    return WORD.matcher(row.text()).results().map(MatchResult::end).toList();
  }

  /** Whether the names are like a, b, c or x1, x2, x3. */
  private static boolean isSeries(Row row) {
    List<String> names = row.cells().subList(0, row.end());
    String first = names.get(0);
    String stem = first.substring(0, first.length() - 1);
    return (names.size() > 1 && names.stream().allMatch(name -> name.length() == 1))
        || ((names.size() > 1 || stem.length() == 1)
            && isCount(
                names.stream()
                    .map(name -> name.startsWith(stem) ? name.substring(stem.length()) : "")
                    .toList()));
  }

  /** Whether the cells are distinct whole numbers, none of them negative. */
  static boolean areIds(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.matches("\\d++"))
        && Set.copyOf(cells).size() == cells.size();
  }

  /** Whether rows and columns have the same names, as in a distance matrix or a part of one. */
  static boolean areAmong(List<String> labels, List<String> columnNames) {
    Set<String> distinct = Set.copyOf(labels);
    Set<String> names = Set.copyOf(columnNames);
    return labels.size() > 1
        && distinct.size() == labels.size()
        && (names.containsAll(distinct) || (names.size() > 1 && distinct.containsAll(names)));
  }

  /** Whether the cells are 0, 1, 2, … or 1, 2, 3, …. */
  static boolean isCount(List<String> cells) {
    return countsFrom(0, cells) || countsFrom(1, cells);
  }

  /** Whether the cells are consecutive years. */
  static boolean areYears(List<String> cells) {
    return cells.get(0).matches("(?:19|20)\\d\\d")
        && countsFrom(Integer.parseInt(cells.get(0)), cells);
  }

  static boolean countsFrom(int first, List<String> cells) {
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
  }
}
