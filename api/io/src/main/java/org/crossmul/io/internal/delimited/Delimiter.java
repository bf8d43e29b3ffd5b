package org.crossmul.io.internal.delimited;

import static org.crossmul.io.internal.text.Words.isBlank;
import static org.crossmul.io.internal.text.Words.words;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.text.Comments;

/** What separates the cells of a line. */
enum Delimiter {
  SEMICOLON(';'),
  TAB('\t'),
  COMMA(','),
  /** Any run of blanks. It cannot mark an empty cell. */
  SPACE(' ');

  /** A quoted cell, or the attributes that NetworkX writes after an edge. */
  private static final Pattern ENCLOSED = Pattern.compile("\"[^\"]*+\"|\\{[^{}]*+\\}");

  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final Pattern COMMA_BESIDE_BLANK = Pattern.compile(",\\h|\\h,");

  private final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /** The delimiter that Excel's first line {@code sep=;} names. */
  static Delimiter named(char symbol) {
    for (Delimiter delimiter : values()) {
      if (delimiter.symbol == symbol) {
        return delimiter;
      }
    }
    throw new BadValueException(
        "cells cannot be separated by %s; use commas, semicolons, tabs or spaces"
            .formatted(Printable.excerpt(String.valueOf(symbol))));
  }

  /**
   * Detects the delimiter from the first lines. Titles may hold any punctuation, so lines with
   * digits decide, and of those the later half.
   *
   * @param decimalComma whether the user has said that a comma is the decimal mark
   */
  static Delimiter detect(List<String> sample, boolean decimalComma) {
    List<String> bare =
        sample.stream().map(line -> ENCLOSED.matcher(line).replaceAll("0")).toList();
    List<String> numeric = bare.stream().filter(DIGIT.asPredicate()).toList();
    List<String> all = numeric.isEmpty() ? bare : numeric;
    List<String> lines =
        all.subList(Math.min(all.size() / 2, Math.max(0, all.size() - 3)), all.size());
    if (most(lines, line -> line.indexOf(';') >= 0)) {
      return SEMICOLON;
    }
    boolean commas = !decimalComma && most(lines, line -> line.indexOf(',') >= 0);
    if (most(lines, line -> line.strip().indexOf('\t') >= 0)
        && !(commas && most(lines, line -> line.contains(",\t")))) {
      return tabsOnlyAlign(lines) ? SPACE : TAB;
    }
    return commas && !most(lines, Delimiter::hasSpacedDecimalCommas) ? COMMA : SPACE;
  }

  private static boolean most(List<String> lines, Predicate<String> test) {
    return !lines.isEmpty() && 2 * lines.stream().filter(test).count() >= lines.size();
  }

  /** A spreadsheet writes as many tabs in each line, and never two numbers between two tabs. */
  private static boolean tabsOnlyAlign(List<String> lines) {
    List<List<String>> rows = lines.stream().map(TAB::split).toList();
    boolean uneven = rows.stream().map(List::size).distinct().count() > 1;
    boolean even = lines.stream().map(line -> words(line).size()).distinct().count() == 1;
    return (uneven && even)
        || rows.stream()
            .flatMap(List::stream)
            .anyMatch(cell -> cell.indexOf(' ') >= 0 && areNumbers(words(cell)));
  }

  /** Whether the line reads like "1,5 2,25". */
  private static boolean hasSpacedDecimalCommas(String line) {
    List<String> words = words(line);
    return words.size() > 1 && !COMMA_BESIDE_BLANK.matcher(line).find() && areNumbers(words);
  }

  private static boolean areNumbers(List<String> words) {
    return words.stream().allMatch(GroupedNumbers::isNumberWithEitherMark);
  }

  /** Whether {@code line} ends inside a quoted cell, which then goes on in the next line. */
  boolean endsInQuotes(String line) {
    if (line.indexOf('"') < 0) {
      return false;
    }
    boolean quoted = false;
    boolean mayOpen = true;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"' && (quoted || mayOpen)) {
        quoted = !quoted;
        mayOpen = true;
      } else if (!quoted) {
        mayOpen = c == symbol || (isBlank(c) && (mayOpen || this == SPACE));
      }
    }
    return quoted;
  }

  /** Returns the cells, without their quotes and the blanks around them. */
  List<String> split(String line) {
    if (line.indexOf('"') >= 0) {
      return splitQuoted(line);
    }
    if (this == SPACE) {
      return Comments.dropTrailing(words(line));
    }
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int end = line.indexOf(symbol); end >= 0; end = line.indexOf(symbol, start)) {
      cells.add(trim(line, start, end));
      start = end + 1;
    }
    cells.add(trim(line, start, line.length()));
    return cells;
  }

  private List<String> splitQuoted(String line) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(symbol)
            .setIgnoreSurroundingSpaces(this == COMMA || this == SEMICOLON)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    String text = this == SPACE ? String.join(" ", words(line)) : line;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.stream()
          .flatMap(record -> record.stream())
          .map(cell -> trim(cell, 0, cell.length()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String trim(String line, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isBlank(line.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(line.charAt(end - 1))) {
      end--;
    }
    return line.substring(start, end);
  }
}
