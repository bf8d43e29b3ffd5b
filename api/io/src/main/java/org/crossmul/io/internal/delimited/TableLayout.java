package org.crossmul.io.internal.delimited;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.Source;

/**
 * Where the numbers of a table are, judged from its first rows. A row or a column is left out only
 * on positive evidence, so that a damaged number is refused rather than taken for a heading.
 *
 * @param titles the number of rows above the header, or above the numbers if there is no header
 * @param header whether a row of column names follows
 * @param labels whether the column before {@code from} holds the names of the rows
 * @param from the index of the first cell that holds a number
 * @param to the index after the last one
 * @param remarks the number of named columns of text that follow
 */
record TableLayout(int titles, boolean header, boolean labels, int from, int to, int remarks) {
  /** What people and programs write above a column of row labels. */
  private static final Pattern CORNER =
      Pattern.compile("(?i)|#|id|index|row|rows?[ ._]?names?|name|label|node|vertex|unnamed: 0");

  static TableLayout of(List<Row> sample, ReadOptions options, Source source) {
    int width = usualWidth(sample);
    int top = countHeadings(sample, width, source);
    boolean named = top > 0 && isHeader(sample.get(top - 1), sample.get(top), width);
    List<Row> table = sample.subList(named ? top - 1 : top, sample.size());
    int margin = table.stream().mapToInt(Row::start).min().orElseThrow();
    boolean header =
        table.size() > 1
            && requireNonNullElseGet(
                options.header(), () -> named || isNumberedHeader(table, margin, width));

    List<Row> body = table.subList(header ? 1 : 0, table.size());
    List<String> names = header ? withCorner(table.get(0), width) : List.of();
    // A named column with nothing in it is still a column, if the rows have a cell there.
    int namedWidth = header ? Math.min(table.get(0).end(), body.get(0).cells().size()) : 0;
    int end = Math.max(usualWidth(body), namedWidth);
    int to = end;
    while (header && to > margin + 1 && isText(column(body, to - 1))) {
      to--;
    }
    boolean labels =
        to - margin > 1 && requireNonNullElse(options.labels(), hasLabels(names, body, margin));
    return new TableLayout(
        sample.size() - table.size(), header, labels, labels ? margin + 1 : margin, to, end - to);
  }

  private static int countHeadings(List<Row> sample, int width, Source source) {
    for (int index = 0; index < sample.size(); index++) {
      if (!isHeading(sample, index, width)) {
        return index;
      }
    }
    String last = sample.get(sample.size() - 1).describe();
    throw new BadValueException(
        "there is no row of numbers, only text like %s; for an edge list, pass %s"
            .formatted(last, source.nameOf(ReadSetting.EDGES_FORMAT)));
  }

  /** The number of rows above the numbers. */
  int rowsAbove() {
    return titles + (header ? 1 : 0);
  }

  /** The commonest width of the rows that end in a number; of equally common ones, the greatest. */
  private static int usualWidth(List<Row> rows) {
    List<Row> numeric =
        rows.stream().filter(row -> kind(row, row.end() - 1) == CellKind.NUMBER).toList();
    return (numeric.isEmpty() ? rows : numeric)
        .stream().collect(groupingBy(Row::end, counting())).entrySet().stream()
            .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
            .orElseThrow()
            .getKey();
  }

  /** Whether a row is a title or a row of names. */
  private static boolean isHeading(List<Row> sample, int index, int width) {
    Row row = sample.get(index);
    List<CellKind> kinds = row.cells().stream().map(CellKind::of).toList();
    if (kinds.contains(CellKind.NUMBER)) {
      return index + 1 < sample.size() && isHeadingWithNumbers(row, sample.get(index + 1), width);
    }
    boolean lone = width > 1 && row.end() == 1;
    return kinds.contains(CellKind.NAME)
        || Collections.frequency(kinds, CellKind.CODE) > 1
        || (lone && row.text().chars().anyMatch(Character::isLetter));
  }

  /** Tells "Year,2024" and "Results of run 7" from a labelled, ragged or damaged row of numbers. */
  private static boolean isHeadingWithNumbers(Row row, Row below, int width) {
    if (kind(row, row.start()) != CellKind.NAME) {
      return false;
    }
    boolean setApart = below.line() > row.line() + 1;
    boolean labelledBelow =
        kind(below, below.start()) == CellKind.NAME
            && kind(below, below.end() - 1) == CellKind.NUMBER
            && below.end() == width;
    if (row.end() == width) {
      boolean numbersBelow = kind(below, below.start()) == CellKind.NUMBER;
      return numbersBelow && (setApart || areNames(row.cells()));
    }
    return setApart || !labelledBelow || kind(row, row.start() + 1) == CellKind.NAME;
  }

  /** Whether a heading has a cell above each column, rather than being a title. */
  private static boolean isHeader(Row row, Row below, int width) {
    boolean lone = row.end() == row.start() + 1 && row.end() < width;
    boolean overhangs = row.end() > Math.max(width, below.cells().size());
    return lacksCorner(row, width) || (row.cells().size() >= width && !lone && !overhangs);
  }

  /** Whether the first row numbers the columns above row labels, as pandas does, or gives years. */
  private static boolean isNumberedHeader(List<Row> rows, int margin, int width) {
    List<String> cells = withCorner(rows.get(0), width);
    if (cells.size() < width || width - margin < 2) {
      return false;
    }
    String corner = cells.get(margin);
    List<String> names = cells.subList(margin + 1, width);
    List<String> labels = column(rows.subList(1, rows.size()), margin);
    if (!CORNER.matcher(corner).matches()) {
      return names.size() > 1 && areYears(names) && areNames(labels);
    }
    // Under an empty corner the row may be numbers of which the first is missing.
    boolean doubtful = corner.isEmpty() && !isCount(names);
    return areNames(labels) || (isCount(labels) && !doubtful);
  }

  private static boolean hasLabels(List<String> names, List<Row> body, int margin) {
    boolean corner = names.size() > margin && CORNER.matcher(names.get(margin)).matches();
    return corner || areNames(column(body, margin));
  }

  /** The cells of a header, with the corner that R and pandas leave out above the labels. */
  private static List<String> withCorner(Row row, int width) {
    List<String> cells = new ArrayList<>(row.cells());
    if (lacksCorner(row, width)) {
      cells.add(0, "");
    }
    return cells;
  }

  private static boolean lacksCorner(Row row, int width) {
    return row.cells().size() == width - 1
        && (row.text().startsWith(" ") || row.text().startsWith("\""));
  }

  private static List<String> column(List<Row> rows, int index) {
    return rows.stream().map(row -> row.cell(index)).toList();
  }

  private static boolean areNames(List<String> cells) {
    return 2 * cells.stream().filter(cell -> CellKind.of(cell) == CellKind.NAME).count()
        > cells.size();
  }

  /** Whether there are names, more than one, and nothing else but empty cells. */
  private static boolean isText(List<String> cells) {
    List<CellKind> kinds =
        cells.stream().map(CellKind::of).filter(k -> k != CellKind.EMPTY).toList();
    return kinds.size() > 1 && kinds.stream().allMatch(kind -> kind == CellKind.NAME);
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

  private static boolean countsFrom(int first, List<String> cells) {
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
  }

  private static CellKind kind(Row row, int index) {
    return CellKind.of(row.cell(index));
  }
}
