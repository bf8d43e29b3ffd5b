package org.crossmul.reductions.grammar;

/** The tiles from {@code from} up to, but not including, {@code to} along one side of a chart. */
record Span(int from, int to) {
  int size() {
    return to - from;
  }

  Span first() {
    return new Span(from, from + size() / 2);
  }

  Span second() {
    return new Span(from + size() / 2, to);
  }
}
