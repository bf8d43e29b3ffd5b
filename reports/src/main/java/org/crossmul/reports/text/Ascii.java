package org.crossmul.reports.text;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Converts text to ASCII, for consoles that are not UTF-8. */
public final class Ascii {
  private static final Pattern SUPERSCRIPTS = Pattern.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹ᵀ]+");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  private Ascii() {}

  /** Returns the text with symbols written out, accents dropped, and everything else escaped. */
  public static String of(String text) {
    String powers = SUPERSCRIPTS.matcher(text).replaceAll("^$0");
    String letters = ACCENTS.matcher(decompose(powers.replace("≠", "!="))).replaceAll("");
    return letters.codePoints().mapToObj(Ascii::spell).collect(joining());
  }

  private static String decompose(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD);
  }

  private static String spell(int c) {
    return switch (c) {
      case 'μ' -> "u";
      case 'α' -> "alpha";
      case 'β' -> "beta";
      case 'ε' -> "eps";
      case 'ω' -> "omega";
      case '×' -> "x";
      case '·' -> "*";
      case '÷', '⁄' -> "/";
      case '±' -> "+/-";
      case '−', '–', '—', '─' -> "-";
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '≈' -> "~";
      case '‖' -> "||";
      case '←' -> "<-";
      case '→' -> "->";
      case '∞' -> "inf";
      case '⟨' -> "<";
      case '⟩' -> ">";
      case '‘', '’' -> "'";
      case '“', '”' -> "\"";
      default -> c < 0x80 ? Character.toString(c) : Text.escape(c);
    };
  }
}
