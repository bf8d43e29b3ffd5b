package org.crossmul.reductions.grammar;

import static org.crossmul.reductions.grammar.ParseChart.TILE;

import java.util.Arrays;

/** Some of the positions of a span, numbered from 0 without gaps. */
final class Positions {
  private final Span span;
  private final long[] words;
  private final int[] positions;
  private final int[] numbers;

  /** Selects the positions whose bits are set, with one word for each tile of the span. */
  Positions(Span span, long[] words) {
    this.span = span;
    this.words = words;
    this.numbers = new int[words.length * TILE];
    this.positions = new int[Arrays.stream(words).mapToInt(Long::bitCount).sum()];
    int number = 0;
    for (int tile = 0; tile < words.length; tile++) {
      for (long rest = words[tile]; rest != 0; rest &= rest - 1) {
        int offset = tile * TILE + Long.numberOfTrailingZeros(rest);
        numbers[offset] = number;
        positions[number++] = span.from() * TILE + offset;
      }
    }
  }

  Span span() {
    return span;
  }

  int size() {
    return positions.length;
  }

  int position(int number) {
    return positions[number];
  }

  /** For each selected position in a tile's word, adds a unit to the cell of its number. */
  void spread(long word, int tile, double[] cells, int start, double unit) {
    int offset = (tile - span.from()) * TILE;
    for (long rest = word & words[tile - span.from()]; rest != 0; rest &= rest - 1) {
      cells[start + numbers[offset + Long.numberOfTrailingZeros(rest)]] += unit;
    }
  }

  /** The reverse of {@link #spread}: a bit for each cell whose integer meets the mask. */
  long gather(int tile, double[] cells, int start, long mask) {
    long selected = words[tile - span.from()];
    if (selected == 0) {
      return 0;
    }
    int at = start + numbers[(tile - span.from()) * TILE + Long.numberOfTrailingZeros(selected)];
    long word = 0;
    for (long rest = selected; rest != 0; rest &= rest - 1) {
      long count = ((long) cells[at++]) & mask;
      // The sign of −count avoids a branch that no processor could predict.
      word |= rest & -rest & (-count >> (Long.SIZE - 1));
    }
    return word;
  }
}
