package org.crossmul.io.internal.delimited;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.crossmul.io.internal.delimited.CellKind.areNames;
import static org.crossmul.io.internal.delimited.Row.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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

  static TableLayout of(RowReader rows, ReadOptions options) {
    List<Row> sample = rows.sample();
    boolean spaced = rows.delimiter().isSpace();
    int width = usualWidth(sample);
    int top = countHeadings(sample, width, rows.source());
    boolean named =
        top > 0 && isHeader(sample.get(top - 1), sample.subList(top, sample.size()), width);
    List<Row> table = sample.subList(named ? top - 1 : top, sample.size());
    int margin = table.stream().mapToInt(Row::start).min().orElseThrow();
    boolean header =
        table.size() > 1
            && requireNonNullElseGet(
                options.header(), () -> named || isNumberedHeader(table, margin, width));

    List<Row> body = table.subList(header ? 1 : 0, table.size());
    List<String> names = header ? withCorner(table.get(0), body) : List.of();
    // A named column with nothing in it is still a column, if the rows have a cell there.
    int namedWidth = header ? Math.min(table.get(0).end(), body.get(0).cells().size()) : 0;
    int end = Math.max(usualWidth(body), namedWidth);
    int to = end;
    while (header && to > margin + 1 && isText(column(body, to - 1))) {
      to--;
    }
    boolean labels =
        to - margin > 1
            && requireNonNullElse(
                options.labels(),
                hasLabels(names, body, margin, spaced) || hasIndexName(sample, top));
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
        rows.stream().filter(row -> row.kind(row.end() - 1) == CellKind.NUMBER).toList();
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
    if (row.kind(row.start()) != CellKind.NAME) {
      return false;
    }
    boolean setApart = below.line() > row.line() + 1;
    boolean labelledBelow =
        below.kind(below.start()) == CellKind.NAME
            && below.kind(below.end() - 1) == CellKind.NUMBER
            && below.end() == width;
    if (row.end() == width) {
      boolean numbersBelow = below.kind(below.start()) == CellKind.NUMBER;
      return numbersBelow && (setApart || areNames(row.cells()));
    }
    return setApart || !labelledBelow || row.kind(row.start() + 1) == CellKind.NAME;
  }

  /** Whether a heading has a cell above each column, rather than being a title. */
  private static boolean isHeader(Row row, List<Row> below, int width) {
    boolean lone = row.end() == row.start() + 1 && row.end() < width;
    boolean overhangs = row.end() > Math.max(width, below.get(0).cells().size());
    return RowLabels.lacksCorner(row, below)
        || (row.cells().size() >= width && !lone && !overhangs);
  }

  /** Whether the first row numbers the columns above row labels, as pandas does, or gives years. */
  private static boolean isNumberedHeader(List<Row> rows, int margin, int width) {
    List<Row> body = rows.subList(1, rows.size());
    List<String> cells = withCorner(rows.get(0), body);
    if (cells.size() < width || width - margin < 2) {
      return false;
    }
    String corner = cells.get(margin);
    List<String> names = cells.subList(margin + 1, width);
    List<String> labels = column(body, margin);
    if (RowLabels.areAmong(labels, names)
        && (corner.isEmpty() || CellKind.of(corner) == CellKind.NAME)) {
      return true;
    }
    boolean years = names.size() > 1 && RowLabels.areYears(names);
    if (!RowLabels.isCorner(corner)) {
      return years && areNames(labels);
    }
    boolean fractions =
        labels.size() > 1
            && body.stream().allMatch(row -> row.cell(width - 1).matches("-?\\d*+[.,]\\d++"));
    // Under an empty corner the row may be numbers of which the first is missing.
    boolean doubtful =
        corner.isEmpty()
            && !RowLabels.isCount(names)
            && !(labels.size() > 1 && RowLabels.countsFrom(0, labels));
    return areNames(labels)
        || (RowLabels.isCount(labels) && !doubtful)
        || (RowLabels.areIds(labels) && (years || (RowLabels.areIds(names) && fractions)));
  }

  private static boolean hasLabels(List<String> names, List<Row> body, int margin, boolean spaced) {
    List<String> cells = column(body, margin);
    String corner = names.size() > margin ? names.get(margin) : "?";
    // Between blanks, a title like "Node adjacency matrix" looks like a header.
    boolean title =
        spaced
            && !corner.isEmpty()
            && !RowLabels.areIds(cells)
            && cells.stream().allMatch(GroupedNumbers::isNumberWithEitherMark);
    return (RowLabels.isCorner(corner) && !title)
        || areNames(cells)
        || (CellKind.of(corner) == CellKind.NAME && RowLabels.areAmong(cells, names));
  }

  /** Whether the name of the labels has a line of its own below the header, as pandas prints it. */
  private static boolean hasIndexName(List<Row> sample, int top) {
    return top > 1
        && sample.get(top - 1).end() == 1
        && RowLabels.lacksCorner(sample.get(top - 2), sample.subList(top, sample.size()));
  }

  /** The cells of a header, with the corner that R and pandas leave out above the labels. */
  private static List<String> withCorner(Row row, List<Row> body) {
    List<String> cells = new ArrayList<>(row.cells());
    if (RowLabels.lacksCorner(row, body)) {
      cells.add(0, "");
    }
    return cells;
  }

  /** Whether there are names, more than one, and nothing else but empty cells. */
  private static boolean isText(List<String> cells) {
    List<CellKind> kinds =
        cells.stream().map(CellKind::of).filter(k -> k != CellKind.EMPTY).toList();
    return kinds.size() > 1 && kinds.stream().allMatch(kind -> kind == CellKind.NAME);
  }
}
