package org.crossmul.reductions.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.reductions.grammar.Lexeme.Kind;
import org.crossmul.reductions.grammar.Lexeme.Place;

/** Cuts a BNF text into words, and drops its comments. */
final class BnfLexer {
  /** A hundred times the grammar of a programming language. */
  private static final int MAX_LENGTH = 2_000_000;

  private static final Pattern BLANK = Pattern.compile("[\\h\\f]++");
  private static final Pattern JOINED_LINE = Pattern.compile("\\\\\\h*+\\n");
  private static final Pattern LINE_COMMENT = Pattern.compile("(?:#|//)[^\\n]*+");
  private static final Pattern SEMICOLON_COMMENT = Pattern.compile(";[^\\n]++");
  private static final Pattern ARROW = Pattern.compile("::=|:=|--?>|=>|→");
  private static final Pattern BRACKETED = Pattern.compile("<([^\\s<>\"'|=][^\\n<>\"|]*+)>");
  private static final Pattern CODE_UNIT = Pattern.compile("u\\p{XDigit}{4}|x\\p{XDigit}{2}");
  private static final Pattern ANY = Pattern.compile("[\\s\\S]");

  /** A hyphen inside a name, as in {@code if-part}, and primes after it, as in {@code E'}. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?:%empty|[\\p{L}\\p{M}\\p{N}_]++(?:-[\\p{L}\\p{M}\\p{N}_]++)*+)"
              + "(?:'++(?=[\\s|;:=→]|->|$))?");

  private static final String ESCAPES = "nrtf0\\\"'";
  private static final String ESCAPED = "\n\r\t\f\0\\\"'";

  private final String text;
  private final Matcher matcher;
  private final List<Lexeme> lexemes = new ArrayList<>();
  private int at;
  private int line = 1;
  private Place place = Place.MARGIN;

  private BnfLexer(String text) {
    this.text = text;
    this.matcher = ANY.matcher(text);
  }

  static List<Lexeme> read(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new GrammarException(
          (int) text.substring(0, MAX_LENGTH + 1).lines().count(),
          String.format(
              Locale.ROOT,
              "the grammar passes the limit of %,d characters; shorten it",
              MAX_LENGTH));
    }
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    BnfLexer lexer = new BnfLexer(unmarked.replace("\r\n", "\n").replace('\r', '\n'));
    while (lexer.at < lexer.text.length()) {
      if (!lexer.skipLayout()) {
        lexer.readLexeme();
      }
    }
    return lexer.lexemes;
  }

  private boolean skipLayout() {
    if (text.charAt(at) == '\n') {
      place = Place.MARGIN;
      at++;
      line++;
      return true;
    }
    if (take(JOINED_LINE)) {
      line++;
      return true;
    }
    if (take(BLANK)) {
      place = place == Place.MARGIN ? Place.INDENTED : place;
      return true;
    }
    return take(LINE_COMMENT)
        || (place == Place.MARGIN && take(SEMICOLON_COMMENT))
        || skipBlockComment("/*", "*/")
        || skipBlockComment("(*", "*)");
  }

  private boolean skipBlockComment(String opener, String closer) {
    if (!text.startsWith(opener, at)) {
      return false;
    }
    int end = text.indexOf(closer, at + opener.length());
    if (end < 0) {
      throw new GrammarException(line, "a comment is never closed; end it with " + closer);
    }
    line += (int) text.substring(at, end).chars().filter(c -> c == '\n').count();
    at = end + closer.length();
    return true;
  }

  private void readLexeme() {
    char first = text.charAt(at);
    if (first == '"' || first == '\'') {
      add(Kind.QUOTED, readQuoted(first));
    } else if (take(ARROW)) {
      add(Kind.ARROW, matcher.group());
    } else if (take(BRACKETED)) {
      add(Kind.BRACKETED, matcher.group(1).strip());
    } else if (take(WORD)) {
      add(Kind.WORD, matcher.group());
    } else if (take(ANY)) {
      add(Kind.MARK, matcher.group());
    }
  }

  private String readQuoted(char quote) {
    StringBuilder terminal = new StringBuilder();
    at++;
    while (!atLineEnd()) {
      char c = text.charAt(at++);
      if (c == quote) {
        return terminal.toString();
      }
      terminal.append(c == '\\' && !atLineEnd() ? readEscape() : c);
    }
    throw new GrammarException(
        line, "a terminal lacks its closing " + quote + " (inside quotes, a backslash is \\\\)");
  }

  private char readEscape() {
    if (take(CODE_UNIT)) {
      return (char) Integer.parseInt(matcher.group().substring(1), 16);
    }
    int known = ESCAPES.indexOf(text.charAt(at++));
    if (known < 0) {
      throw new GrammarException(
          line, "unknown escape; use \\n \\r \\t \\f \\0 \\\\ \\\" \\' \\xHH or \\uHHHH");
    }
    return ESCAPED.charAt(known);
  }

  private boolean atLineEnd() {
    return at == text.length() || text.charAt(at) == '\n';
  }

  private boolean take(Pattern pattern) {
    boolean found = matcher.usePattern(pattern).region(at, text.length()).lookingAt();
    if (found) {
      at = matcher.end();
    }
    return found;
  }

  private void add(Kind kind, String word) {
    lexemes.add(new Lexeme(kind, word, line, place));
    place = Place.WITHIN;
  }
}
