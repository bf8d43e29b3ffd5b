package org.crossmul.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crossmul.io.internal.text.LineReader.Line;

/**
 * The first lines of a text, from which its format and layout are judged. They are still to be
 * read.
 *
 * @param lines the lines, with the comments and the empty ones
 * @param data the lines that are neither
 * @param dropped the number of comments and empty lines that were too many to keep
 */
public record TextHead(List<Line> lines, List<Line> data, long dropped) {
  private static final int MOST_DATA_LINES = 64;

  /** Very long lines end the head early, once it is long enough to reach below any header. */
  private static final int MOST_CHARACTERS = 1 << 18;

  private static final int FEWEST_DATA_LINES = 8;
  private static final Pattern NO_CELLS = Pattern.compile("[\\h\\v,;\"]*+");

  /** Looks ahead. Without {@code comments}, every line that is not empty is data. */
  public static TextHead of(LineReader reader, boolean comments) throws IOException {
    List<Line> lines = new ArrayList<>();
    List<Line> data = new ArrayList<>();
    long dataCharacters = 0;
    long otherCharacters = 0;
    long dropped = 0;
    for (Line line = reader.next(); line != null; line = reader.next()) {
      if (!isEmpty(line.text()) && !(comments && Comments.isComment(line.text()))) {
        lines.add(line);
        data.add(line);
        dataCharacters += line.text().length();
      } else if (otherCharacters < MOST_CHARACTERS) {
        lines.add(line);
        otherCharacters += line.text().length() + 1;
      } else {
        dropped++;
      }
      if (data.size() >= (dataCharacters < MOST_CHARACTERS ? MOST_DATA_LINES : FEWEST_DATA_LINES)) {
        break;
      }
    }
    reader.unread(lines);
    return new TextHead(lines, data, dropped);
  }

  /** Whether a line has nothing but blanks, separators and quotes. */
  public static boolean isEmpty(String line) {
    return line.isEmpty()
        || (!Character.isDigit(line.charAt(0)) && NO_CELLS.matcher(line).matches());
  }

  /** The comments at the top, which is where a file says what it holds. */
  public List<Line> preamble() {
    return lines.stream()
        .filter(line -> !isEmpty(line.text()))
        .takeWhile(line -> Comments.isComment(line.text()))
        .toList();
  }

  /** The first line of the preamble that starts with {@code pattern}. */
  public Optional<Line> statement(Pattern pattern) {
    return preamble().stream()
        .filter(line -> pattern.matcher(line.text().strip()).lookingAt())
        .findFirst();
  }

  /** The text of a line of data; empty beyond the last. */
  public String text(int index) {
    return index < data.size() ? data.get(index).text() : "";
  }
}
