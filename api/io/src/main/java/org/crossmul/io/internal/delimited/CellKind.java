package org.crossmul.io.internal.delimited;

import java.util.List;
import java.util.regex.Pattern;
import org.crossmul.io.internal.text.NumberSyntax;

/** What a cell of a table looks like. Only a {@link #NAME} is evidence of a header or a label. */
enum CellKind {
  EMPTY,
  NUMBER,
  /** A word or a date. */
  NAME,
  /** Digits and then letters, like 2nd or 10mm: a name among codes, an error among numbers. */
  CODE,
  /** Something in the place of a number: n/a, #DIV/0!, 1.2.3. */
  DAMAGED;

  private static final Pattern MISSING =
      Pattern.compile("(?i)n/?a|<na>|null|none|missing|#n/a|#[a-z/0]++[!?]");
  private static final Pattern STARTS_LIKE_A_NUMBER = Pattern.compile("[\\[(]*+[+-]?\\.?\\d");
  private static final Pattern DIGITS_THEN_LETTERS =
      Pattern.compile("\\d++[_ ]?(?![ij]$|e\\d)\\p{L}[\\p{L}\\d_ ]*+");
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}[-/](?:\\d\\d?|Q\\d)\\b|\\d\\d?([-/.])\\d\\d?\\1\\d{4}|\\d\\d?:\\d\\d");

  /** How R prints the number of a row or a column. */
  private static final Pattern R_INDEX = Pattern.compile("\\[(?:\\d++,|,\\d++)\\]");

  /** Whether most of the cells are names. */
  static boolean areNames(List<String> cells) {
    return 2 * cells.stream().filter(cell -> of(cell) == NAME).count() > cells.size();
  }

  static CellKind of(String cell) {
    if (cell.isEmpty()) {
      return EMPTY;
    }
    if (GroupedNumbers.isNumberWithEitherMark(cell)) {
      return NUMBER;
    }
    if (DATE.matcher(cell).lookingAt() || R_INDEX.matcher(cell).matches()) {
      return NAME;
    }
    if (DIGITS_THEN_LETTERS.matcher(cell).matches()) {
      return CODE;
    }
    boolean word =
        cell.codePoints().anyMatch(c -> Character.isLetter(c) || c == '#')
            && !MISSING.matcher(cell).matches()
            && !STARTS_LIKE_A_NUMBER.matcher(NumberSyntax.fold(cell)).lookingAt();
    return word ? NAME : DAMAGED;
  }
}
