package org.crossmul.reports.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells; the first cell of a row names it.
 *
 * @param note how to read it; may be empty
 */
public record Table(String title, List<Column> columns, List<Row> rows, String note)
    implements Block {

  /** Starts a table with a row for each item, to be defined column by column. */
  public static <T> Builder<T> of(String title, List<T> items) {
    return new Builder<>(title, items);
  }

  /** What a column holds. */
  public enum Kind {
    /** A few words, on one line. */
    TEXT,
    /** Sentences, which a page may wrap. */
    PROSE,
    /** Numbers, aligned on the right. */
    FIGURES,
    /** One symbol each, under a heading that a page writes vertically. */
    SYMBOLS
  }

  /** A column and its heading. */
  public record Column(Cell heading, Kind kind) {}

  /**
   * The cells of one row.
   *
   * @param engine the engine that it is about: a page marks it, and hides it with the engine
   */
  public record Row(@Nullable String engine, List<Cell> cells) {}

  /** Defines a table column by column. A column whose cells are all empty is left out. */
  public static final class Builder<T> {
    private final String title;
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> cellsByRow = new ArrayList<>();
    private @Nullable Function<T, String> engine;

    private Builder(String title, List<T> items) {
      this.title = title;
      this.items = items;
      items.forEach(item -> cellsByRow.add(new ArrayList<>()));
    }

    /** Adds the column that names each row's engine. */
    public Builder<T> engines(Function<T, String> name) {
      return engines(name, item -> Cell.of(name.apply(item)));
    }

    /** Adds the column that names each row's engine, in a cell that the caller builds. */
    public Builder<T> engines(Function<T, String> name, Function<T, Cell> cell) {
      engine = name;
      return cells("Engine", cell);
    }

    /** Adds a column of a few plain words. */
    public Builder<T> text(String heading, Function<T, String> text) {
      return cells(heading, item -> Cell.of(text.apply(item)));
    }

    /** Adds a column of sentences. */
    public Builder<T> prose(String heading, Function<T, String> text) {
      return column(Cell.of(heading), Kind.PROSE, item -> Cell.of(text.apply(item)));
    }

    /** Adds a column of a few words, with tones, hints or links. */
    public Builder<T> cells(String heading, Function<T, Cell> cell) {
      return column(Cell.of(heading), Kind.TEXT, cell);
    }

    /** Adds a column of numbers, empty where the value is NaN. */
    public Builder<T> figures(
        String heading, ToDoubleFunction<T> value, DoubleFunction<String> format) {
      return figures(heading, item -> Cell.figure(value.applyAsDouble(item), format));
    }

    /** Adds a column of numbers, with tones, hints or words among them. */
    public Builder<T> figures(String heading, Function<T, Cell> cell) {
      return column(Cell.of(heading), Kind.FIGURES, cell);
    }

    /** Adds a column of any kind. */
    public Builder<T> column(Cell heading, Kind kind, Function<T, Cell> cell) {
      List<Cell> cells = items.stream().map(cell).toList();
      if (columns.isEmpty() || cells.stream().anyMatch(c -> !c.text().isEmpty())) {
        columns.add(new Column(heading, kind));
        IntStream.range(0, cells.size()).forEach(i -> cellsByRow.get(i).add(cells.get(i)));
      }
      return this;
    }

    /** Returns whether a column of this heading has been kept. */
    public boolean has(String heading) {
      return columns.stream().anyMatch(column -> column.heading().text().equals(heading));
    }

    /** Returns the table. */
    public Table build(String note) {
      List<Row> rows = new ArrayList<>();
      for (int i = 0; i < items.size(); i++) {
        String name = engine == null ? null : engine.apply(items.get(i));
        rows.add(new Row(name, List.copyOf(cellsByRow.get(i))));
      }
      return new Table(title, List.copyOf(columns), rows, note);
    }

    /** Returns the table, or nothing if it has no rows. */
    public List<Block> unlessEmpty(String note) {
      return items.isEmpty() ? List.of() : List.of(build(note));
    }
  }
}
