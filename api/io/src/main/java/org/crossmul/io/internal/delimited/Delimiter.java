package org.crossmul.io.internal.delimited;

import static org.crossmul.io.internal.text.Words.isBlank;
import static org.crossmul.io.internal.text.Words.words;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.text.Comments;
import org.crossmul.io.internal.text.LineReader;

/** What separates the cells of a line. */
enum Delimiter {
  SEMICOLON(';'),
  TAB('\t'),
  COMMA(','),
  /** Any run of blanks. It cannot mark an empty cell. */
  SPACE(' '),
  /** As {@link #SPACE}, but a no-break or thin space between thousands is a part of its number. */
  PLAIN_SPACE(' ');

  private static final Pattern PLAIN_WORD = Pattern.compile("\\S++");

  private final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /** The delimiter that the user names, or Excel's first line {@code sep=;}. */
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

  boolean isSpace() {
    return symbol == ' ';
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
        mayOpen = c == symbol || (isBlank(c) && (mayOpen || isSpace()));
      }
    }
    return quoted;
  }

  /** Returns the cells, without their quotes and the blanks around them. */
  List<String> split(String line) {
    if (line.indexOf('"') >= 0) {
      return splitQuoted(line);
    }
    if (isSpace()) {
      return Comments.dropTrailing(splitAtBlanks(line));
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

  private List<String> splitAtBlanks(String line) {
    if (this == SPACE || LineReader.isAscii(line)) {
      return words(line);
    }
    return PLAIN_WORD
        .matcher(line)
        .results()
        .map(MatchResult::group)
        .map(word -> trim(word, 0, word.length()))
        .flatMap(
            word ->
                GroupedNumbers.isNumberWithEitherMark(word)
                    ? Stream.of(word)
                    : words(word).stream())
        .toList();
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
    String text = isSpace() ? String.join(" ", splitAtBlanks(line)) : line;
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
