package org.crossmul.reductions.grammar;

/**
 * One word of a BNF text.
 *
 * @param text without its quotes or angle brackets, and with its escapes resolved
 */
record Lexeme(Kind kind, String text, int line, Place place) {
  private static final int SHOWN_CODE_POINTS = 40;

  enum Kind {
    /** A name in angle brackets. */
    BRACKETED,
    /** A name or a number without brackets or quotes. */
    WORD,
    /** A terminal in quotes. */
    QUOTED,
    /** The sign between a rule's name and its alternatives. */
    ARROW,
    /** Any other character. */
    MARK
  }

  enum Place {
    /** First on its line, in the first column. */
    MARGIN,
    /** First on its line, after white space. */
    INDENTED,
    /** After another word of its line. */
    WITHIN
  }

  boolean isName() {
    return kind == Kind.BRACKETED || kind == Kind.WORD;
  }

  boolean isMark(String mark) {
    return kind == Kind.MARK && text.equals(mark);
  }

  /** This word for a message: short, on one line, and free of control characters. */
  String shown() {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .limit(SHOWN_CODE_POINTS)
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? '?' : c));
    if (shown.length() < text.length()) {
      shown.append("...");
    }
    return kind == Kind.BRACKETED ? "<" + shown + ">" : "'" + shown + "'";
  }

  GrammarException error(String reason) {
    return new GrammarException(line, reason);
  }
}
