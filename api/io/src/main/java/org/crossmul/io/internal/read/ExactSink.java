package org.crossmul.io.internal.read;

import java.util.Objects;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Source;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;
import org.jspecify.annotations.Nullable;

/** Reads numbers with no rounding. Entries listed twice are summed. */
final class ExactSink implements CellSink<RationalMatrix> {
  private final PagedArray<@Nullable Rational[]> pages =
      new PagedArray<>(() -> new Rational[PagedArray.SIZE]);
  private final Source source;

  ExactSink(Source source) {
    this.source = source;
  }

  @Override
  public void put(int cell, Numeral numeral) {
    if (numeral.isZero()) {
      return;
    }
    Rational value = numeral.toRational();
    if (numeral instanceof Numeral.Binary && !value.isInteger()) {
      source.noteOnce(
          "binary",
          "took each floating-point value as the binary fraction that it is;"
              + " for 0.1 to mean one tenth, save the matrix as text");
    }
    @Nullable Rational[] page = pages.of(cell);
    Rational before = page[cell % PagedArray.SIZE];
    if (before != null) {
      source.limits().countAddedDigits(digits(before) + digits(value));
    } else if (numeral instanceof Numeral.Decimal decimal) {
      source.limits().countAddedDigits(Math.max(0, digits(value) - 2L * decimal.text().length()));
    }
    page[cell % PagedArray.SIZE] = before == null ? value : before.add(value);
  }

  /** About as many decimal digits as the numerator and the denominator have together. */
  private static long digits(Rational value) {
    return (value.numerator().bitLength() + value.denominator().bitLength()) * 3L / 10;
  }

  @Override
  public void list(int cell, Numeral numeral) {
    put(cell, numeral);
  }

  @Override
  public RationalMatrix finish(int rows, int cols) {
    return RationalMatrix.of(rows, cols, (i, j) -> get(i * cols + j));
  }

  private Rational get(int cell) {
    return Objects.requireNonNullElse(pages.of(cell)[cell % PagedArray.SIZE], Rational.ZERO);
  }
}
