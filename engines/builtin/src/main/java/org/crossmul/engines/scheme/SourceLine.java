package org.crossmul.engines.scheme;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crossmul.api.EngineException;

/**
 * One line of a file, without the white space at its ends.
 *
 * @param number counted from 1
 */
record SourceLine(String file, int number, String text) {
  private static final int QUOTED_LENGTH = 40;

  /** White space separates words, except inside one pair of brackets. */
  private static final Pattern WORD = Pattern.compile("-?\\([^()]*+\\)\\S*|\\S+");

  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

  boolean isComment() {
    return text.startsWith("#") || text.startsWith("%") || text.startsWith("//");
  }

  boolean isData() {
    return !text.isEmpty() && !isComment();
  }

  /** The text before any comment. */
  String data() {
    int comment = text.indexOf('#');
    return comment < 0 ? text : text.substring(0, comment).strip();
  }

  List<String> words() {
    return WORD.matcher(data()).results().map(MatchResult::group).toList();
  }

  EngineException error(String message) {
    return new EngineException(file + ", line " + number + ": " + message);
  }

  /** Reads a whole number from {@code min} to {@code max}, which the message calls {@code what}. */
  int integer(String word, int min, int max, String what) {
    if (word.matches("[0-9]{1,9}(\\.0*)?")) {
      int value = (int) Double.parseDouble(word);
      if (value >= min && value <= max) {
        return value;
      }
    }
    throw error(what + " must be from " + min + " to " + max + ", not " + quote(word));
  }

  /** Returns text from a file quoted and shortened for a message. */
  static String quote(String text) {
    boolean cut = text.length() > QUOTED_LENGTH;
    return "'" + printable(cut ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
  }

  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("?");
  }
}
