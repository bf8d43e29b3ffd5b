package org.crossmul.io.internal.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crossmul.io.DecimalMark;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.ReadingRule;
import org.jspecify.annotations.Nullable;

/**
 * Finds the other delimiters that make a matrix of the same lines, as a comma or a space may be a
 * part of a number: 1,5 and 1 200 are each one number or two.
 *
 * @param header the line above the numbers, if there is one
 * @param lines the first lines of numbers
 */
record RivalDialects(Dialect likeliest, List<String> header, List<String> lines) {
  private static final Pattern ZERO_PADDED = Pattern.compile("0\\d");

  /** Returns the dialect to use, with a note for each other one that the lines allow. */
  static Dialect settle(
      Dialect likeliest, List<String> sample, ReadOptions options, ReadingRule rule) {
    int top =
        (int)
            sample.stream().takeWhile(line -> !Dialect.areNumbers(values(likeliest, line))).count();
    if (top == sample.size()
        || options.delimiter() != null
        || likeliest.delimiter() == Delimiter.SEMICOLON) {
      return likeliest;
    }
    RivalDialects rivals =
        new RivalDialects(
            likeliest,
            sample.subList(Math.max(0, top - 1), top),
            sample.subList(top, sample.size()));
    List<Dialect> readings = rivals.readings(options.decimalMark());
    Dialect taken =
        readings.stream().skip(1).filter(rivals::isBetter).findFirst().orElse(likeliest);
    readings.stream()
        .filter(other -> !other.equals(taken))
        .forEach(other -> rivals.note(taken, other, rule));
    return taken;
  }

  /** The likeliest dialect, and then one for each other matrix that the lines can spell. */
  private List<Dialect> readings(@Nullable DecimalMark mark) {
    List<Dialect> readings = new ArrayList<>(List.of(likeliest));
    // Between blanks, a title may have as many words as a header.
    boolean headed = !likeliest.delimiter().isSpace() && fitsHeader(likeliest);
    for (Delimiter delimiter :
        List.of(Delimiter.TAB, Delimiter.COMMA, Delimiter.PLAIN_SPACE, Delimiter.SPACE)) {
      Dialect rival = new Dialect(delimiter, likeliest.terminated());
      if (delimiter != likeliest.delimiter()
          && (!headed || fitsHeader(rival))
          && readings.stream().allMatch(known -> firstDifference(known, rival).isPresent())
          && readsNumbers(rival, mark)) {
        readings.add(rival);
      }
    }
    return readings;
  }

  /** Whether the likeliest cuts 1 000 in two, or cuts "oak 1,5" where the header has no comma. */
  private boolean isBetter(Dialect rival) {
    boolean labelled =
        values(likeliest, lines.get(0)).size() < likeliest.split(lines.get(0)).size();
    return (padsWithZeros(likeliest) && !padsWithZeros(rival))
        || (labelled && likeliest.delimiter() == Delimiter.COMMA && fitsHeader(rival));
  }

  private void note(Dialect taken, Dialect other, ReadingRule rule) {
    String line = firstDifference(taken, other).orElseThrow();
    boolean decimals =
        taken.delimiter() == Delimiter.COMMA
            && readsNumbers(other, DecimalMark.COMMA)
            && other
                .split(line)
                .equals(new Dialect(Delimiter.PLAIN_SPACE, other.terminated()).split(line));
    ReadSetting setting =
        switch (other.delimiter()) {
          case COMMA -> ReadSetting.COMMAS;
          case SPACE, PLAIN_SPACE -> ReadSetting.SPACES;
          case TAB, SEMICOLON -> ReadSetting.TABS;
        };
    rule.assume(
        Printable.excerpt(line.strip()),
        describe(taken.split(line)),
        describe(other.split(line)),
        decimals ? ReadSetting.DECIMAL_COMMA : setting);
  }

  private static String describe(List<String> cells) {
    return Printable.count(cells.size(), "cell") + " (" + Printable.list(cells) + ")";
  }

  /** The cells of a line, without its label. */
  private static List<String> values(Dialect dialect, String line) {
    List<String> cells = dialect.split(line);
    return cells.size() > 1 && CellKind.of(cells.get(0)) == CellKind.NAME
        ? cells.subList(1, cells.size())
        : cells;
  }

  private Optional<String> firstDifference(Dialect one, Dialect other) {
    return lines.stream()
        .filter(line -> !values(one, line).equals(values(other, line)))
        .findFirst();
  }

  private boolean fitsHeader(Dialect dialect) {
    return dialect.width(header) > 1 && dialect.width(header) == dialect.width(lines);
  }

  private boolean readsNumbers(Dialect dialect, @Nullable DecimalMark given) {
    return Stream.of(DecimalMark.values())
            .filter(mark -> given == null || mark == given)
            .anyMatch(
                mark ->
                    lines.stream()
                        .allMatch(
                            line ->
                                values(dialect, line).stream()
                                    .allMatch(cell -> GroupedNumbers.parse(mark, cell) != null)))
        && dialect.width(lines) > 0;
  }

  private boolean padsWithZeros(Dialect dialect) {
    return lines.stream()
        .flatMap(line -> dialect.split(line).stream())
        .anyMatch(cell -> ZERO_PADDED.matcher(cell).lookingAt());
  }
}
