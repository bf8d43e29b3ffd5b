package org.crossmul.reductions.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.reductions.PlainEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
  private final Recognizer recognizer = Recognizer.on(new PlainEngine());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<s> ::= \"a\" <s> \"b\" | \"\"",
        "<a b>::='a'<a b>'b'|",
        "S -> a S b | ε",
        "S → a S b | λ",
        "S -> | 'a' S 'b'",
        "S -> 'a' S 'b'\nS ->",
        "S->'a' S 'b'|epsilon",
        "<s> ::= a <s> b | <empty>",
        "\uFEFF# comment\r\nS ::= 'a' S 'b' // comment\r\n\r\n  | ε\r\n",
        "; comment\rS ::= 'a' /* two\nlines */ S (* | *) 'b'\r| ''",
        "S ::=\n'a'\n  S\n\t'b' |\nε",
        "S ::= 'a' \\\nS 'b' |\nT ::= 'c'",
        "S\n  : 'a' S 'b'\n  | %empty\n  ;",
        "S = 'a' rest-1 | ; rest-1 = S 'b';",
        "S -> S' | ε\nS' -> '\\x61' <S> \"\\u0062\"",
        "S -> T\nT -> S | U\nU -> 'a' T 'b' | V V\nV -> ε\nW -> W 'c'"
      })
  void everyDialectGivesTheSameLanguage(String bnf) {
    Grammar grammar = Grammar.parse(bnf);
    assertThat(Stream.of("", "a", "b", "ab", "ba", "aab", "aabb", "abab", "c", "a b"))
        .filteredOn(text -> recognizer.acceptsCharacters(grammar, text))
        .containsExactly("", "ab", "aabb");
  }

  @Test
  void quotesProtectEverySign() {
    Grammar grammar =
        Grammar.parse("S -> '|' \"#\" '\"' \"'\" '\\'' '::=' '\\\\' '\\n' 'ε' '<S>' '😀'");
    assertThat(recognizer.acceptsCharacters(grammar, "|#\"''::=\\\nε<S>😀")).isTrue();
  }

  @Test
  void aTerminalIsManyCharactersButOneToken() {
    Grammar grammar = Grammar.parse("S -> 'if' S | 'x'");
    assertThat(grammar.terminals()).containsExactlyInAnyOrder("if", "x");
    assertThat(recognizer.acceptsCharacters(grammar, "ififx")).isTrue();
    assertThat(recognizer.acceptsTokens(grammar, List.of("if", "if", "x"))).isTrue();
    assertThat(recognizer.acceptsTokens(grammar, List.of("i", "f", "x"))).isFalse();
  }

  @Test
  void marksAreTerminalsWhereNothingIsQuoted() {
    Grammar grammar = Grammar.parse("E -> E + E | E * E | ( E ) | id");
    assertThat(recognizer.acceptsCharacters(grammar, "id*(id+id)")).isTrue();
    assertThat(recognizer.acceptsCharacters(grammar, "id*(id+)")).isFalse();
  }

  @Test
  void bareWordsAreTerminalsWhereAllNamesAreInBrackets() {
    Grammar grammar = Grammar.parse("<id> ::= <a> | <id> <a>\n<a> ::= a | B | 0");
    assertThat(recognizer.acceptsCharacters(grammar, "Ba0")).isTrue();
    assertThat(recognizer.acceptsCharacters(grammar, "Bb0")).isFalse();
  }

  @Test
  void aLargeVocabularyIsCheap() {
    String words =
        IntStream.range(0, 20_000).mapToObj(i -> "'w" + i + "'").collect(Collectors.joining("|"));
    Grammar grammar = Grammar.parse("S -> Word S | Word\nWord -> " + words);
    assertThat(recognizer.acceptsTokens(grammar, List.of("w7", "w19999", "w0"))).isTrue();
    assertThat(recognizer.acceptsCharacters(grammar, "w7w19999")).isTrue();
    assertThat(recognizer.acceptsCharacters(grammar, "w7w20000")).isFalse();
  }

  @Test
  void longChainsAndManyOptionalPartsStaySmall() {
    String chain =
        IntStream.range(0, 5000)
            .mapToObj(i -> "N" + i + " -> N" + (i + 1) + "\n")
            .collect(Collectors.joining());
    Grammar grammar = Grammar.parse(chain + "N5000 ->" + " A".repeat(70) + "\nA -> 'a' |");
    assertThat(recognizer.acceptsCharacters(grammar, "")).isTrue();
    assertThat(recognizer.acceptsCharacters(grammar, "a".repeat(70))).isTrue();
    assertThat(recognizer.acceptsCharacters(grammar, "a".repeat(71))).isFalse();
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("# nothing\n", 1, "no rules"),
        arguments("S -> 'a'\r\n\r\nT -> 'b' U", 3, "'U' has no rule"),
        arguments("<s> ::= a\n  | <t>", 2, "<t> has no rule"),
        arguments("S -> 'a' b", 1, "'b' has no rule"),
        arguments("S -> aSb | ε", 1, "'aSb' has no rule"),
        arguments("S -> T\nT 'b'\nT -> 'c'", 2, "expected a name and ::="),
        arguments("S -> a T ;\nT -> b ;", 1, "';' may end the rule"),
        arguments("| 'a'", 1, "expected a name and ::="),
        arguments("S -> 'a'\n::= 'b'", 2, "a second '::='"),
        arguments("S -> 'a' T -> 'b'\nT -> 'c'", 1, "a second '->'"),
        arguments("/* 1\n2 */ S -> 'a\n'", 2, "closing '"),
        arguments("S -> '\\'", 1, "backslash"),
        arguments("S -> 'a' \\\n'\\q'", 2, "unknown escape"),
        arguments("S -> 'a'\n/* never", 2, "never closed"),
        arguments("S -> 'a'*", 1, "'*' is not plain BNF"),
        arguments("<s> ::= a <s", 1, "unexpected '<'"),
        arguments("S -> 'a' \033", 1, "unexpected '?'"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultNamesItsLine(String bnf, int line, String cause) {
    assertThatExceptionOfType(GrammarException.class)
        .isThrownBy(() -> Grammar.parse(bnf))
        .withMessageStartingWith("line " + line + ": ")
        .withMessageContaining(cause);
  }
}
