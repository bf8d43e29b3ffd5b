package org.crossmul.reductions.grammar;

import java.util.Arrays;
import java.util.List;
import org.crossmul.reductions.TooLargeException;

/**
 * One strictly upper triangular Boolean matrix for each nonterminal: cell (i, j) says that it
 * derives the input between the positions i and j.
 *
 * <p>The cells lie in tiles of 64×64 bits, a word for each row. Tiles of zeros, which are most
 * tiles of most nonterminals, share one array.
 */
final class ParseChart {
  static final int TILE = Long.SIZE;

  private final long[] zeros = new long[TILE];
  private final long[][] blank;

  /** By tile row, by tile column counted from the diagonal, and by nonterminal. */
  private final long[][][][] tiles;

  private double bytes;

  ParseChart(int nonterminals, int positions) {
    int side = (positions + TILE - 1) / TILE;
    reserve(Long.BYTES * (side + 1.0) * side / 2);
    blank = new long[nonterminals][];
    Arrays.fill(blank, zeros);
    tiles = new long[side][][][];
    for (int row = 0; row < side; row++) {
      tiles[row] = new long[side - row][][];
      Arrays.fill(tiles[row], blank);
    }
  }

  /** Returns the number of tiles along each side. */
  int side() {
    return tiles.length;
  }

  /** Returns whether no nonterminal has a cell in this tile. */
  boolean isBlank(int row, int col) {
    return tiles[row][col - row] == blank;
  }

  boolean isBlank(int nonterminal, int row, int col) {
    return tile(nonterminal, row, col) == zeros;
  }

  /** Returns the words of a tile, for reading until the next {@link #add}. */
  long[] tile(int nonterminal, int row, int col) {
    return tiles[row][col - row][nonterminal];
  }

  /** Returns the cells of position i in one tile column. */
  long word(int nonterminal, int i, int col) {
    return tile(nonterminal, i / TILE, col)[i % TILE];
  }

  boolean get(int nonterminal, int i, int j) {
    return (word(nonterminal, i, j / TILE) & bit(j)) != 0;
  }

  /** Sets, for each of the nonterminals, the cells of position i that {@code word} holds. */
  void add(List<Integer> nonterminals, int i, int col, long word) {
    if (word == 0) {
      return;
    }
    for (int a : nonterminals) {
      ownTile(a, i / TILE, col)[i % TILE] |= word;
    }
  }

  /** Copies the word of position i in one tile column, for every nonterminal. */
  void read(int i, int col, long[] words) {
    long[][] place = tiles[i / TILE][col - i / TILE];
    for (int a = 0; a < words.length; a++) {
      words[a] = place[a][i % TILE];
    }
  }

  /** Sets the cells of position i that each nonterminal's word holds. */
  void add(int i, int col, long[] words) {
    for (int a = 0; a < words.length; a++) {
      if (words[a] != 0) {
        ownTile(a, i / TILE, col)[i % TILE] |= words[a];
      }
    }
  }

  /** Returns the bit that stands for column j in its word. */
  static long bit(int j) {
    return 1L << (j % TILE);
  }

  private long[] ownTile(int nonterminal, int row, int col) {
    if (isBlank(row, col)) {
      reserve((double) Long.BYTES * blank.length);
      tiles[row][col - row] = blank.clone();
    }
    if (isBlank(nonterminal, row, col)) {
      reserve(Long.BYTES * (TILE + 2));
      tiles[row][col - row][nonterminal] = new long[TILE];
    }
    return tile(nonterminal, row, col);
  }

  private void reserve(double more) {
    bytes += more;
    TooLargeException.requireMemory("the parse chart", bytes);
  }
}
