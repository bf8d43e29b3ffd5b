package org.crossmul.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.io.internal.Printable;

/** Splits lines at blanks, including those of Unicode. */
public final class Words {
  private Words() {}

  /** Splits at runs of blanks, with no regard to quotes. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || isBlank(line.charAt(i))) {
        if (i > start) {
          words.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  public static boolean isBlank(char c) {
    return c <= ' ' ? Character.isWhitespace(c) : c >= 0x80 && Character.isSpaceChar(c);
  }

  /** Quotes the words that a parser found. None stand for the end of the file. */
  public static String describe(List<String> words) {
    return words.isEmpty() ? "the end of the file" : Printable.excerpt(String.join(" ", words));
  }
}
