package org.crossmul.engines.scheme;

/** How a file numbers the entries of C. */
enum Order {
  BY_ROWS("row by row"),
  BY_COLUMNS("column by column (transposed)");

  private final String words;

  Order(String words) {
    this.words = words;
  }

  Order other() {
    return this == BY_ROWS ? BY_COLUMNS : BY_ROWS;
  }

  /** The file's number for C(row, col). */
  int number(int row, int col, ProductSize size) {
    return this == BY_ROWS ? row * size.n() + col : col * size.m() + row;
  }

  /** The row-by-row number of the entry that the file numbers {@code entry}. */
  int byRows(int entry, ProductSize size) {
    return this == BY_ROWS ? entry : entry % size.m() * size.n() + entry / size.m();
  }

  @Override
  public String toString() {
    return words;
  }
}
