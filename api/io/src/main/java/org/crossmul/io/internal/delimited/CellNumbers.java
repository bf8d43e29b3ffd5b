package org.crossmul.io.internal.delimited;

import java.util.List;
import java.util.Locale;
import org.crossmul.io.DecimalMark;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.text.NumberSyntax;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table, all with the same decimal mark. */
final class CellNumbers {
  static final String EMPTY_CELL = "the cell is empty; write 0 if that is what it means";

  private final Source source;
  private final Delimiter delimiter;
  private @Nullable DecimalMark mark;
  private boolean assumed;

  /**
   * Takes the mark that the user gave, or else the first that a cell of the sample proves. Failing
   * both, the first cell with a mark decides.
   */
  CellNumbers(RowReader rows, @Nullable DecimalMark given, List<String> sample) {
    this.source = rows.source();
    this.delimiter = rows.delimiter();
    this.mark = given;
    for (int i = 0; mark == null && i < sample.size(); i++) {
      mark = provenBy(sample.get(i));
    }
  }

  Numeral parse(String cell) {
    if (cell.isEmpty()) {
      throw new BadValueException(EMPTY_CELL);
    }
    if (mark == null && hasMark(cell) && GroupedNumbers.isNumberWithEitherMark(cell)) {
      DecimalMark proven = provenBy(cell);
      mark = proven != null ? proven : assumeFor(cell);
    }
    DecimalMark current = mark == null ? DecimalMark.POINT : mark;
    Numeral numeral = GroupedNumbers.parse(current, cell);
    if (numeral != null) {
      return numeral;
    }
    if (GroupedNumbers.isNumberWithEitherMark(cell)) {
      throw new BadValueException(
          "%s does not go with the decimal %s of this table; use one decimal mark throughout"
              .formatted(Printable.excerpt(cell), current.name().toLowerCase(Locale.ROOT)));
    }
    throw NumberSyntax.notANumber(cell);
  }

  /** Says how the numbers were read, where that is not the usual way. */
  void report() {
    if (mark == DecimalMark.COMMA && !assumed) {
      source.note("read commas as decimal marks");
    }
  }

  private static boolean hasMark(String cell) {
    return cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
  }

  /** The mark, if the cell is a number with one and not with the other. */
  private static @Nullable DecimalMark provenBy(String cell) {
    boolean point = GroupedNumbers.parse(DecimalMark.POINT, cell) != null;
    boolean comma = GroupedNumbers.parse(DecimalMark.COMMA, cell) != null;
    if (point == comma) {
      return null;
    }
    return point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** Decides on a cell like 1.234 or 1,234, which is a number either way. */
  private DecimalMark assumeFor(String cell) {
    boolean comma = cell.indexOf(',') >= 0;
    String shown = Printable.excerpt(cell);
    if (delimiter == Delimiter.SEMICOLON) {
      assumed = true;
      source
          .rule()
          .assume(
              "the mark in " + shown,
              "a decimal mark",
              "between thousands",
              comma ? ReadSetting.DECIMAL_POINT : ReadSetting.DECIMAL_COMMA);
      return comma ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    if (comma) {
      throw source
          .rule()
          .refuse(
              "the comma in " + shown,
              "a decimal mark",
              ReadSetting.DECIMAL_COMMA,
              "between thousands",
              ReadSetting.DECIMAL_POINT);
    }
    return DecimalMark.POINT;
  }
}
