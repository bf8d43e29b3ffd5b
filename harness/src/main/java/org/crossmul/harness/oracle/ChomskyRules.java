package org.crossmul.harness.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * A grammar in Chomsky normal form. Each rule is a word: {@code SAB} for S → A B, and {@code Aa}
 * for A → a. The first names the start symbol.
 */
public record ChomskyRules(List<String> words) {
  public static ChomskyRules of(String words) {
    return new ChomskyRules(List.of(words.split(" ", -1)));
  }

  /** Four nonterminals that each derive something. */
  public static ChomskyRules random(SplittableRandom random) {
    List<String> words = new ArrayList<>(List.of("SAB", "Aa", "Bb", "CSA"));
    for (int i = 0; i < 6; i++) {
      words.add(word(random, "SABC", 3));
    }
    return new ChomskyRules(words);
  }

  public static String word(SplittableRandom random, String letters, int length) {
    StringBuilder word = new StringBuilder();
    random.ints(length, 0, letters.length()).forEach(i -> word.append(letters.charAt(i)));
    return word.toString();
  }

  public String toBnf() {
    return words.stream().map(ChomskyRules::bnf).collect(Collectors.joining("\n"));
  }

  private static String bnf(String rule) {
    return rule.length() == 2
        ? "<%s> ::= '%s'".formatted(rule.charAt(0), rule.charAt(1))
        : "<%s> ::= <%s> <%s>".formatted(rule.charAt(0), rule.charAt(1), rule.charAt(2));
  }
}
