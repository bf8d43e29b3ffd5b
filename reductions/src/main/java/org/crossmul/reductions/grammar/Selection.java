package org.crossmul.reductions.grammar;

import static org.crossmul.reductions.grammar.Chart.TILE;

/** Some of the positions of a span, numbered from 0 without gaps. */
final class Selection {
  private final Span span;
  private final long[] words;
  private final int[] positions;
  private final int[] numbers;

  /** Selects the positions whose bits are set, with one word for each tile of the span. */
  Selection(Span span, long[] words) {
    this.span = span;
    this.words = words;
    this.numbers = new int[words.length * TILE];
    int size = 0;
    for (long word : words) {
      size += Long.bitCount(word);
    }
    this.positions = new int[size];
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

  /** Writes 1 at {@code start} plus the number of each selected position in a tile's word. */
  void spread(long word, int tile, double[] cells, int start) {
    int offset = (tile - span.from()) * TILE;
    for (long rest = word & words[tile - span.from()]; rest != 0; rest &= rest - 1) {
      cells[start + numbers[offset + Long.numberOfTrailingZeros(rest)]] = 1;
    }
  }

  /** The reverse of {@link #spread}: a bit for each cell that is not zero. */
  long gather(int tile, double[] cells, int start) {
    long selected = words[tile - span.from()];
    if (selected == 0) {
      return 0;
    }
    int at = start + numbers[(tile - span.from()) * TILE + Long.numberOfTrailingZeros(selected)];
    long word = 0;
    for (long rest = selected; rest != 0; rest &= rest - 1) {
      // 0.5 − count is negative just where the count is not zero, and its sign needs no branch.
      long mask = Double.doubleToRawLongBits(0.5 - cells[at++]) >> (Long.SIZE - 1);
      word |= rest & -rest & mask;
    }
    return word;
  }
}
