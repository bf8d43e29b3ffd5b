package org.crossmul.io.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A long array in pages that are allocated when they are first used. Memory follows what a file
 * holds rather than what it declares, and growing copies nothing.
 *
 * @param <P> the type of one page: an array of {@link #SIZE} cells
 */
final class PagedArray<P> {
  static final int SIZE = 1 << 10;

  private final List<@Nullable P> pages = new ArrayList<>();
  private final Supplier<P> blank;

  PagedArray(Supplier<P> blank) {
    this.blank = blank;
  }

  /** The page that holds {@code cell}, at {@code cell % SIZE}. */
  P of(int cell) {
    int index = cell / SIZE;
    while (pages.size() <= index) {
      pages.add(null);
    }
    P page = pages.get(index);
    if (page == null) {
      page = blank.get();
      pages.set(index, page);
    }
    return page;
  }

  /** Copies the first {@code cells} cells into {@code array}, which has the type of a page. */
  void copyTo(P array, int cells) {
    P untouched = blank.get();
    for (int index = 0; (long) index * SIZE < cells; index++) {
      P page = index < pages.size() ? pages.get(index) : null;
      int start = index * SIZE;
      System.arraycopy(
          page == null ? untouched : page, 0, array, start, Math.min(SIZE, cells - start));
    }
  }
}
