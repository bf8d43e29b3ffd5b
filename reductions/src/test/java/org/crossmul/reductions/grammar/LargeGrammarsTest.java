package org.crossmul.reductions.grammar;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crossmul.reductions.PlainEngine;
import org.crossmul.reductions.TooLargeException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LargeGrammarsTest {
  private static final int RULES = 3_000;

  private final Recognizer recognizer = Recognizer.on(new PlainEngine());

  @Test
  void chainedRulesStayLinear() {
    Grammar grammar = linear(chain(i -> "N%d -> N%d | 'a' N%d".formatted(i, i + 1, i + 1), "'b'"));
    assertThat(recognizer.acceptsCharacters(grammar, "a".repeat(70) + "b")).isTrue();
    assertThat(recognizer.acceptsCharacters(grammar, "a".repeat(70))).isFalse();
  }

  @Test
  @Tag("slow")
  void aCycleOfUnitRulesStaysLinear() {
    Grammar grammar =
        linear(chain(i -> "N%d -> N%d | '(' N%d ')'".formatted(i, i + 1, i), "N0 | 'x'"));
    assertThat(recognizer.acceptsCharacters(grammar, "(((x)))")).isTrue();
    assertThat(recognizer.acceptsCharacters(grammar, "(((x))")).isFalse();
  }

  @Test
  @Tag("slow")
  void aLongRuleOfNullableSymbolsStaysLinear() {
    Grammar grammar = linear("S -> " + "A ".repeat(RULES) + "'b'\nA -> 'a' | ε");
    assertThat(recognizer.acceptsCharacters(grammar, "aaaab")).isTrue();
    assertThat(recognizer.acceptsCharacters(grammar, "aaaba")).isFalse();
  }

  @Test
  void aGrammarBeyondTheLimitIsRefused() {
    assertThatThrownBy(() -> Grammar.parse("S -> 'a'\n" + "#".repeat(2_000_000)))
        .isInstanceOf(GrammarException.class)
        .hasMessageContainingAll("line 2", "2,000,000 characters");
  }

  @Test
  void aLargeGrammarTakesShorterInput() {
    Grammar grammar = Grammar.parse("S -> '" + "a".repeat(10_001) + "'");
    assertThatThrownBy(() -> recognizer.acceptsCharacters(grammar, "a".repeat(10_001)))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("the limit for this grammar is 10,000");
  }

  private static String chain(IntFunction<String> rule, String last) {
    return IntStream.range(0, RULES).mapToObj(rule).collect(joining("\n"))
        + "\nN"
        + RULES
        + " -> "
        + last;
  }

  private static Grammar linear(String bnf) {
    Grammar grammar = Grammar.parse(bnf);
    NormalForm form = grammar.overCharacters;
    long heads = form.pairs().stream().mapToLong(pair -> pair.heads().size()).sum();
    assertThat(form.size() + heads).isLessThan(10L * RULES);
    return grammar;
  }
}
