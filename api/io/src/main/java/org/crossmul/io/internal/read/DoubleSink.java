package org.crossmul.io.internal.read;

import org.crossmul.api.Matrix;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.NumberText;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.Source;
import org.crossmul.reductions.exact.Rational;

/** Reads numbers as the nearest doubles. Entries listed twice are summed. */
final class DoubleSink implements CellSink<Matrix> {
  private final DoubleCells cells = new DoubleCells(0);
  private final Source source;

  DoubleSink(Source source) {
    this.source = source;
  }

  @Override
  public void put(int cell, Numeral value) {
    cells.set(cell, round(value));
  }

  @Override
  public void list(int cell, Numeral value) {
    double before = cells.get(cell);
    // 0 + (−0) would lose the sign.
    cells.set(cell, before == 0 ? round(value) : before + round(value));
  }

  private double round(Numeral numeral) {
    double value = DoubleCells.round(numeral, source);
    if (value == 0 ? !numeral.isZero() : isRoundedInteger(numeral, value)) {
      source.noteOnce(
          "rounding",
          Printable.excerpt(numeral.text())
              + " does not fit a double and became "
              + NumberText.of(value)
              + "; "
              + source.nameOf(ReadSetting.EXACT)
              + " keeps every digit");
    }
    return value;
  }

  private static boolean isRoundedInteger(Numeral numeral, double value) {
    return Math.abs(value) >= 0x1p53
        && numeral instanceof Numeral.Decimal decimal
        && decimal.isInteger()
        && !Rational.fromDouble(value).equals(decimal.toRational());
  }

  @Override
  public Matrix finish(int rows, int cols) {
    return cells.toMatrix(rows, cols);
  }
}
