package org.crossmul.reports.document;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Aligns a table's columns. A table that is too wide continues below, with its first column
 * repeated.
 */
final class TerminalTable {
  private static final String GAP = "  ";

  private final Table table;
  private final Terminal terminal;
  private final int[] widths;

  TerminalTable(Table table, Terminal terminal) {
    this.table = table;
    this.terminal = terminal;
    this.widths = IntStream.range(0, table.columns().size()).map(this::widthOf).toArray();
  }

  String render() {
    return parts().stream().map(this::renderPart).collect(joining("\n\n"));
  }

  private List<List<Integer>> parts() {
    List<List<Integer>> parts = new ArrayList<>();
    List<Integer> part = new ArrayList<>(List.of(0));
    for (int column = 1; column < widths.length; column++) {
      if (part.size() > 1 && widthOf(part) + GAP.length() + widths[column] > terminal.width()) {
        parts.add(part);
        part = new ArrayList<>(List.of(0));
      }
      part.add(column);
    }
    parts.add(part);
    return parts;
  }

  private String renderPart(List<Integer> part) {
    List<String> lines = new ArrayList<>();
    lines.add(line(part, table.columns().stream().map(Table.Column::heading).toList()));
    String rule = terminal.safe("─".repeat(Math.min(widthOf(part), terminal.width())));
    lines.add(terminal.paint(Tone.MUTED, rule));
    table.rows().stream()
        .filter(row -> part.contains(1) || part.size() == 1 || hasText(part, row))
        .forEach(row -> lines.add(line(part, row.cells())));
    return String.join("\n", lines);
  }

  private static boolean hasText(List<Integer> part, Table.Row row) {
    return part.stream().skip(1).anyMatch(column -> !row.cells().get(column).text().isEmpty());
  }

  private String line(List<Integer> part, List<Cell> cells) {
    String line =
        part.stream().map(column -> aligned(cells.get(column), column)).collect(joining(GAP));
    return TerminalRenderer.escapeCiCommand(line.stripTrailing());
  }

  private String aligned(Cell cell, int column) {
    String text = textOf(cell);
    String padding = " ".repeat(widths[column] - text.length());
    String painted = terminal.paint(cell.tone(), text);
    return table.columns().get(column).kind() == Table.Kind.FIGURES
        ? padding + painted
        : painted + padding;
  }

  private String textOf(Cell cell) {
    return (cell.tone() == Tone.BEST ? "*" : "") + terminal.safe(cell.text());
  }

  private int widthOf(int column) {
    return Stream.concat(
            Stream.of(table.columns().get(column).heading()),
            table.rows().stream().map(row -> row.cells().get(column)))
        .mapToInt(cell -> textOf(cell).length())
        .max()
        .orElse(0);
  }

  private int widthOf(List<Integer> part) {
    return part.stream().mapToInt(column -> widths[column]).sum()
        + GAP.length() * (part.size() - 1);
  }
}
