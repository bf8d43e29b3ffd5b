package org.crossmul.engines.scheme;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.api.EngineException;

/**
 * Reads one product such as {@code -a22(2*b11-b21)*(c11+c12)/3}.
 *
 * <pre>
 * sum    = term { ("+" | "-") term }
 * term   = { "+" | "-" } factor { [ "*" | "/" ] factor }
 * factor = number | entry | "(" sum ")"
 * </pre>
 *
 * <p>The sizes are not known yet, so entry (i, j), counted from 0, has the number i·STRIDE + j.
 */
final class ExpressionParser {
  static final int STRIDE = ProductSize.MAX_ENTRIES;

  private static final int MAX_NESTING = 32;
  private static final Pattern NUMBER = Pattern.compile(Coefficients.NUMBER + "(?![0-9.])");

  /** a[1,12] or a1_12; or a12, where a letter is a digit from 10 up. */
  private static final List<Pattern> ENTRIES =
      List.of(
          Pattern.compile("(?i)([abc])_?[\\[{]([0-9]+),([0-9]+)[\\]}]"),
          Pattern.compile("(?i)([abc])_?([0-9]+)[_,]([0-9]+)"),
          Pattern.compile("(?i)([abc])_?([0-9a-g])([0-9a-g])(?![0-9])"));

  private static final Pattern ENTRY_START = Pattern.compile("(?i)(?<![a-z])[abc][_\\[{]*[0-9]");

  /** A number times at most one form from each matrix. */
  private record Value(Polynomial factor, Map<Side, LinearForm> forms) {}

  private final SourceLine line;
  private final String text;
  private int at;
  private int nesting;

  private ExpressionParser(SourceLine line) {
    this.line = line;
    // A line may end in a character that joins it to the next in a sum or a list.
    this.text = line.data().replaceAll("\\s", "").replaceFirst("[+,;]$", "");
  }

  static boolean namesAnEntry(SourceLine line) {
    return ENTRY_START.matcher(line.data()).find();
  }

  static SchemeProduct parse(SourceLine line) {
    ExpressionParser parser = new ExpressionParser(line);
    Value value = parser.sum();
    if (parser.at < parser.text.length()) {
      throw parser.expected("the end of the product");
    }
    return new SchemeProduct(
        parser.form(value, Side.A),
        parser.form(value, Side.B),
        parser.form(value, Side.C).times(value.factor));
  }

  private LinearForm form(Value value, Side side) {
    LinearForm form = value.forms.get(side);
    if (form == null) {
      String example = "(a11+a22)*(b11+b22)*(c11+c22)";
      throw line.error("this product has no factor from " + side + "; write it as " + example);
    }
    return form;
  }

  private Value sum() {
    Value first = term();
    if (!nextIsOneOf("+-")) {
      return first;
    }
    Side side = onlySide(first);
    LinearForm sum = form(first, side).times(first.factor);
    while (nextIsOneOf("+-")) {
      Value next = term();
      if (onlySide(next) != side) {
        throw line.error("a sum mixes entries of " + side + " and " + onlySide(next));
      }
      sum.add(form(next, side), next.factor);
    }
    return new Value(Polynomial.ONE, Map.of(side, sum));
  }

  private Side onlySide(Value term) {
    if (term.forms.size() != 1) {
      throw line.error(
          "each term of a sum needs exactly one entry; write one product on each line");
    }
    return term.forms.keySet().iterator().next();
  }

  private Value term() {
    Polynomial sign = Polynomial.ONE;
    while (nextIsOneOf("+-")) {
      sign = text.charAt(at++) == '-' ? sign.times(Polynomial.MINUS_ONE) : sign;
    }
    Value product = times(new Value(sign, Map.of()), factor());
    while (at < text.length() && !nextIsOneOf("+-)")) {
      if (skip('/')) {
        product = times(product, reciprocal(factor()));
      } else {
        skip('*');
        product = times(product, factor());
      }
    }
    return product;
  }

  private Value factor() {
    if (skip('(')) {
      return bracket();
    }
    Matcher number = ahead(NUMBER);
    if (number.lookingAt()) {
      at = number.end();
      return new Value(Polynomial.of(Coefficients.number(number.group())), Map.of());
    }
    for (Pattern pattern : ENTRIES) {
      Matcher entry = ahead(pattern);
      if (entry.lookingAt()) {
        at = entry.end();
        Side side = Side.valueOf(entry.group(1).toUpperCase(Locale.ROOT));
        int index = index(entry.group(2)) * STRIDE + index(entry.group(3));
        return new Value(Polynomial.ONE, Map.of(side, new LinearForm().add(index, Polynomial.ONE)));
      }
    }
    throw expected("a number, a bracket, or an entry such as a12 or a[1,12]");
  }

  private Value bracket() {
    if (++nesting > MAX_NESTING) {
      throw line.error("brackets are nested more than " + MAX_NESTING + " deep");
    }
    Value inner = sum();
    if (!skip(')')) {
      throw expected("')'");
    }
    nesting--;
    return inner;
  }

  private int index(String digits) {
    return Character.isLetter(digits.charAt(0))
        ? Integer.parseInt(digits, Character.MAX_RADIX) - 1
        : line.integer(digits, 1, STRIDE, "an index") - 1;
  }

  private Value times(Value x, Value y) {
    Map<Side, LinearForm> forms = new EnumMap<>(Side.class);
    forms.putAll(x.forms);
    y.forms.forEach(
        (side, form) -> {
          if (forms.put(side, form) != null) {
            throw line.error("this product has two factors from " + side);
          }
        });
    return new Value(x.factor.times(y.factor), forms);
  }

  private Value reciprocal(Value divisor) {
    if (!divisor.forms.isEmpty() || divisor.factor.isZero()) {
      throw line.error("a divisor must be a number other than zero");
    }
    return new Value(Polynomial.of(divisor.factor.constant().reciprocal()), Map.of());
  }

  private Matcher ahead(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length());
  }

  private boolean nextIsOneOf(String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  private boolean skip(char character) {
    boolean found = nextIsOneOf(String.valueOf(character));
    at += found ? 1 : 0;
    return found;
  }

  private EngineException expected(String what) {
    String found =
        at < text.length() ? SourceLine.quote(text.substring(at)) : "the end of the line";
    return line.error("expected " + what + ", but found " + found);
  }
}
