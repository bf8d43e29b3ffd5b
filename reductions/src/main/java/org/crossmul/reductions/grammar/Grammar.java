package org.crossmul.reductions.grammar;

import java.util.AbstractList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An immutable context-free grammar. It may be ambiguous, left-recursive or cyclic, and may have
 * empty and unit rules.
 *
 * <pre>{@code
 * # The first rule names the start symbol.
 * <list> ::= "(" <list> ")" <list>
 *          | ε
 * }</pre>
 */
public final class Grammar {
  private final Set<String> terminals;
  final NormalForm overCharacters;
  final NormalForm overTokens;

  private Grammar(List<Production> rules) {
    this.terminals =
        rules.stream()
            .flatMap(rule -> rule.body().stream())
            .filter(Production.Symbol::terminal)
            .map(Production.Symbol::text)
            .collect(Collectors.toUnmodifiableSet());
    this.overCharacters = Normalizer.normalize(rules, Grammar::characters);
    this.overTokens = Normalizer.normalize(rules, List::of);
  }

  /**
   * Reads plain BNF: {@code ::=} or {@code ->} after a name that is bare or in angle brackets,
   * {@code |} between alternatives, terminals in either quote, {@code ε} or nothing for the empty
   * input, and {@code #} before a comment. An indented line continues the rule above it.
   *
   * @throws GrammarException if the text is malformed, uses a name that has no rule, or has over
   *     2,000,000 characters
   */
  public static Grammar parse(String bnf) {
    return new Grammar(BnfReader.read(bnf));
  }

  /** Returns the terminals, each whole as it was written. */
  public Set<String> terminals() {
    return terminals;
  }

  /** Returns the code points as a view, so that a text too long for a chart is refused cheaply. */
  static List<String> characters(String text) {
    int[] codePoints = text.codePoints().toArray();
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return Character.toString(codePoints[index]);
      }

      @Override
      public int size() {
        return codePoints.length;
      }
    };
  }
}
