package org.crossmul.io.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/** What counts as a comment, in every text format. */
public final class Comments {
  private static final Pattern START = Pattern.compile("\\h*+(?:[#%]|//|```)");

  /** A spreadsheet's error value, and a column headed "#", are cells that start like a comment. */
  private static final Pattern CELL =
      Pattern.compile("\\h*+#(?:[,;]|N/A|(?:DIV/0|VALUE|REF|NUM|NULL|SPILL)!|NAME\\?|#{2,}+[,;])");

  private Comments() {}

  public static boolean isComment(String line) {
    boolean startsWithDigit = !line.isEmpty() && Character.isDigit(line.charAt(0));
    return !startsWithDigit && START.matcher(line).lookingAt() && !CELL.matcher(line).lookingAt();
  }

  /** Drops the words from a lone # or % on. */
  public static List<String> dropTrailing(List<String> words) {
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      // A % that ends the line is a unit, and must not be dropped in silence.
      if (word.equals("#") || (word.equals("%") && isRemark(words, i + 1))) {
        return words.subList(0, i);
      }
    }
    return words;
  }

  private static boolean isRemark(List<String> words, int from) {
    return from < words.size() && NumberSyntax.parse(words.get(from)) == null;
  }

  /** The words of a line, without those of a comment. */
  public static List<String> fields(String line) {
    return line.isEmpty() || isComment(line) ? List.of() : dropTrailing(Words.words(line));
  }
}
