package org.crossmul.io.internal.delimited;

import java.util.List;
import org.crossmul.io.internal.text.LineReader.Line;

/**
 * A line of a table or an edge list, split into cells, at least one of which is not empty.
 *
 * @param line the number of the line on which it starts
 */
record Row(long line, String text, List<String> cells) {
  /** The cell at {@code index}; empty beyond the end. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** The cells of several rows at {@code index}. */
  static List<String> column(List<Row> rows, int index) {
    return rows.stream().map(row -> row.cell(index)).toList();
  }

  CellKind kind(int index) {
    return CellKind.of(cell(index));
  }

  /** The index of the first cell that is not empty. */
  int start() {
    int start = 0;
    while (cells.get(start).isEmpty()) {
      start++;
    }
    return start;
  }

  /** The index after the last cell that is not empty. */
  int end() {
    int end = cells.size();
    while (cells.get(end - 1).isEmpty()) {
      end--;
    }
    return end;
  }

  /** The line's number and its start, for a note. */
  String describe() {
    return new Line(line, text).describe();
  }
}
