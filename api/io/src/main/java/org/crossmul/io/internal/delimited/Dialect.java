package org.crossmul.io.internal.delimited;

import static org.crossmul.io.internal.text.Words.words;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crossmul.io.DecimalMark;
import org.crossmul.io.ReadOptions;

/**
 * How the lines of a file split into cells, judged from the first lines.
 *
 * @param terminated whether a semicolon ends each row, as in MATLAB
 */
record Dialect(Delimiter delimiter, boolean terminated) {
  /** A quoted cell, NetworkX's attributes of an edge, or the [1,] with which R names a row. */
  private static final Pattern ENCLOSED =
      Pattern.compile("\"[^\"]*+\"|\\{[^{}]*+\\}|\\[\\d*+,\\d*+\\]");

  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final Pattern COMMA_BESIDE_BLANK = Pattern.compile(",\\h|\\h,");

  /** A comma that is no part of a number: below an empty corner, or beside a word or a quote. */
  private static final Pattern SEPARATING_COMMA = Pattern.compile("^,|[\\p{L}\"],\\S");

  /** Returns the cells, without their quotes and the blanks around them. */
  List<String> split(String line) {
    return delimiter.split(terminated ? withoutTerminator(line) : line);
  }

  private static String withoutTerminator(String line) {
    String text = line.stripTrailing();
    return text.endsWith(";") ? text.substring(0, text.length() - 1) : line;
  }

  /**
   * Finds the likeliest dialect. Titles may hold any punctuation, so lines with digits decide, and
   * of those the later half.
   *
   * @param edges whether the first two cells of a line are vertices
   */
  static Dialect of(List<String> sample, ReadOptions options, boolean edges) {
    List<String> bare =
        sample.stream().map(line -> ENCLOSED.matcher(line).replaceAll("0")).toList();
    List<String> numeric = bare.stream().filter(DIGIT.asPredicate()).toList();
    List<String> all = numeric.isEmpty() ? bare : numeric;
    List<String> lines =
        all.subList(Math.min(all.size() / 2, Math.max(0, all.size() - 3)), all.size());
    List<String> cut = lines.stream().map(Dialect::withoutTerminator).toList();
    boolean csv =
        sample.stream()
            .anyMatch(line -> line.indexOf(',') >= 0 && SEPARATING_COMMA.matcher(line).find());
    Dialect terminated = new Dialect(detect(cut, csv, options, edges), true);
    List<String> rows = lines.stream().dropWhile(line -> line.indexOf(';') < 0).toList();
    // A spreadsheet of one column has one cell before each semicolon, in its header too.
    boolean severalCells =
        (edges || terminated.width(rows) > 1)
            && bare.stream()
                .noneMatch(line -> line.indexOf(';') >= 0 && terminated.split(line).size() == 1);
    boolean endsRows =
        !cut.equals(lines)
            && terminated.delimiter() != Delimiter.SEMICOLON
            && (severalCells || options.delimiter() != null);
    return endsRows ? terminated : new Dialect(detect(lines, csv, options, edges), false);
  }

  private static Delimiter detect(
      List<String> lines, boolean csv, ReadOptions options, boolean edges) {
    if (options.delimiter() != null) {
      return Delimiter.named(options.delimiter());
    }
    if (most(lines, line -> line.indexOf(';') >= 0)) {
      return Delimiter.SEMICOLON;
    }
    boolean commas =
        options.decimalMark() != DecimalMark.COMMA && most(lines, line -> line.indexOf(',') >= 0);
    Delimiter blanks = edges ? Delimiter.SPACE : Delimiter.PLAIN_SPACE;
    if (most(lines, line -> line.strip().indexOf('\t') >= 0)
        && !(commas && most(lines, line -> line.contains(",\t")))) {
      return tabsOnlyAlign(lines, edges ? 2 : 0) ? blanks : Delimiter.TAB;
    }
    return commas && (csv || !most(lines, Dialect::hasSpacedDecimalCommas))
        ? Delimiter.COMMA
        : blanks;
  }

  private static boolean most(List<String> lines, Predicate<String> test) {
    return !lines.isEmpty() && 2 * lines.stream().filter(test).count() >= lines.size();
  }

  /** A spreadsheet writes as many tabs in each line, and never two numbers between two tabs. */
  private static boolean tabsOnlyAlign(List<String> lines, int firstValue) {
    List<List<String>> rows = lines.stream().map(Delimiter.TAB::split).toList();
    boolean uneven = rows.stream().map(List::size).distinct().count() > 1;
    boolean even =
        lines.stream().map(line -> Delimiter.PLAIN_SPACE.split(line).size()).distinct().count()
            == 1;
    return (uneven && even)
        || rows.stream()
            .anyMatch(
                row ->
                    IntStream.range(0, row.size())
                        .anyMatch(j -> holdsSeveralNumbers(row.get(j), j >= firstValue)));
  }

  private static boolean holdsSeveralNumbers(String cell, boolean mayBeGrouped) {
    return cell.indexOf(' ') >= 0
        && areNumbers(words(cell))
        && !(mayBeGrouped && GroupedNumbers.isNumberWithEitherMark(cell));
  }

  /** Whether the line reads like "1,5 2,25". */
  private static boolean hasSpacedDecimalCommas(String line) {
    List<String> words = Delimiter.PLAIN_SPACE.split(line);
    return line.strip().indexOf(' ') >= 0
        && words.size() > 1
        && !COMMA_BESIDE_BLANK.matcher(line).find()
        && areNumbers(words);
  }

  static boolean areNumbers(List<String> words) {
    return words.stream().allMatch(GroupedNumbers::isNumberWithEitherMark);
  }

  /** The number of cells in each line; 0 unless all have the same. */
  int width(List<String> lines) {
    List<Integer> widths = lines.stream().map(line -> split(line).size()).distinct().toList();
    return widths.size() == 1 ? widths.get(0) : 0;
  }
}
