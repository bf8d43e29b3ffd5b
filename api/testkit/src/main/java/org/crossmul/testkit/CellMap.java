package org.crossmul.testkit;

import java.util.List;

/**
 * A picture of which cells of C are wrong, of at most {@value #MAX_SIDE} tiles each way. Tile (r,
 * c) covers the {@code tileRows}×{@code tileCols} cells from (r·tileRows, c·tileCols) on.
 *
 * @param rows the rows of C
 * @param cols the columns of C
 * @param wrongCells how many wrong cells were found
 * @param complete whether every row was examined; a large product has only a sample examined
 * @param tiles for each row of tiles, each tile's share of wrong cells among those examined, from 0
 *     to 1
 */
public record CellMap(
    int rows,
    int cols,
    int tileRows,
    int tileCols,
    long wrongCells,
    boolean complete,
    List<List<Double>> tiles) {

  /** The most tiles in either direction. */
  public static final int MAX_SIDE = 40;

  /** Copies the tiles. */
  public CellMap {
    tiles = tiles.stream().map(List::copyOf).toList();
  }

  /** Returns a caption, then a line of ASCII for each row of tiles. */
  public String render() {
    var text = new StringBuilder(complete ? "" : "at least ");
    text.append(wrongCells).append(" of ").append(rows).append('x').append(cols);
    text.append(" cells wrong (X wrong, . right");
    if (tileRows > 1 || tileCols > 1) {
      text.append(", x partly wrong; a mark is ").append(tileRows).append('x').append(tileCols);
      text.append(" cells");
    }
    text.append("):");
    for (List<Double> line : tiles) {
      text.append("\n  ");
      line.forEach(share -> text.append(share == 0 ? '.' : share < 1 ? 'x' : 'X'));
    }
    return text.toString();
  }
}
