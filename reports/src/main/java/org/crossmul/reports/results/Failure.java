package org.crossmul.reports.results;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One case that an engine gets wrong.
 *
 * @param description the case: its shape, layouts, alpha, beta and input
 * @param expected the right value, as text, so that it may be a fraction or a phrase
 * @param cell where {@code expected} and {@code actual} are
 * @param stack the frames of what the engine threw, innermost first
 * @param replay a command that runs this case alone
 */
public record Failure(
    String description,
    @Nullable String expected,
    @Nullable String actual,
    @Nullable Cell cell,
    @Nullable CellMap wrongCells,
    List<String> stack,
    @Nullable String replay)
    implements Serializable {

  /** Copies the stack. */
  public Failure {
    stack = List.copyOf(stack);
  }

  /** A position in a matrix, counted from 0. */
  public record Cell(int row, int col) implements Serializable {}

  /**
   * A picture of the wrong cells of a {@code rows}×{@code cols} matrix, cut into equal tiles.
   *
   * @param tiles up to {@value #MAX_TILES} rows of as many digits, one for each tile: 0 where no
   *     cell is wrong, else the share of wrong cells, rounded up to ninths
   */
  public record CellMap(int rows, int cols, List<String> tiles) implements Serializable {
    /** The most tiles along either side. */
    public static final int MAX_TILES = 128;

    /** Checks that the tiles form a rectangle of digits. */
    public CellMap {
      tiles = List.copyOf(tiles);
      int width = tiles.isEmpty() ? 0 : tiles.get(0).length();
      if (tiles.size() > MAX_TILES
          || width > MAX_TILES
          || !tiles.stream().allMatch(row -> row.length() == width && row.matches("[0-9]*"))) {
        throw new IllegalArgumentException(
            "tiles must be at most " + MAX_TILES + " rows of digits, all of one length up to that");
      }
    }
  }
}
