package org.crossmul.reductions.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.CountingEngine;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.PlainEngine;
import org.crossmul.reductions.TooLargeException;
import org.crossmul.reductions.exact.TestEngines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecognizerTest {
  private static final String NAMES = "SABC";
  private static final Grammar AS_MANY_A_AS_B = Grammar.parse("S -> S S | a S b | b S a | ε");

  @Provide
  Arbitrary<Recognizer> recognizers() {
    return Arbitraries.of(TestEngines.builtIn().map(Recognizer::on).toList());
  }

  /** A rule is its head and then its body, one letter for each symbol. */
  @Property(seed = "1", tries = 80)
  void randomGrammarsAgreeWithCyk(
      @ForAll("recognizers") Recognizer recognizer, @ForAll Random random) {
    List<String> rules = new ArrayList<>();
    for (int r = 0; r < 9; r++) {
      rules.add(NAMES.charAt(r % 4) + letters(NAMES + "aab", random.nextInt(4), random));
    }
    Grammar grammar =
        Grammar.parse(
            rules.stream()
                .map(rule -> rule.charAt(0) + " -> " + rule.substring(1).replace("", " "))
                .collect(Collectors.joining("\n")));
    String text = derive(rules, random);
    BitSet[] ends = cyk(rules, text)[0];
    for (int trial = 0; trial < 6; trial++) {
      int from = trial == 0 ? 0 : random.nextInt(text.length() / 4 + 1);
      int to = trial == 0 ? text.length() : random.nextInt(from, text.length() + 1);
      assertThat(recognizer.acceptsCharacters(grammar, text.substring(from, to)))
          .as("%s on %s", rules, text.substring(from, to))
          .isEqualTo(ends[from].get(to));
    }
  }

  @ParameterizedTest
  @MethodSource(TestEngines.BUILT_IN)
  void everyEngineCountsLettersAcrossManyTiles(MultiplicationEngine engine) {
    Recognizer recognizer = Recognizer.on(engine);
    String balanced = balanced(330);
    assertThat(recognizer.acceptsCharacters(AS_MANY_A_AS_B, balanced)).isTrue();
    assertThat(recognizer.acceptsCharacters(AS_MANY_A_AS_B, "a" + balanced + "a")).isFalse();
  }

  @Test
  void theOnlySplitIsFoundWhereverItLies() {
    Grammar grammar = Grammar.parse("S -> P P\nP -> a P b | a b");
    Recognizer recognizer = Recognizer.on(TestEngines.cramped(40));
    for (int left = 1; left < 200; left += left % 32 < 2 || left % 32 > 29 ? 1 : 7) {
      String text = nested(left) + nested(200 - left);
      assertThat(recognizer.acceptsCharacters(grammar, text)).as("at %d", left).isTrue();
      assertThat(recognizer.acceptsCharacters(grammar, text + "b")).isFalse();
    }
  }

  @Test
  void blocksBeyondOneProductAreMultipliedInParts() {
    Grammar grammar = Grammar.parse("S -> P P\nP -> a P b | a b");
    CountingEngine engine = new CountingEngine(new PlainEngine());
    Recognizer recognizer = Recognizer.on(engine);
    assertThat(recognizer.acceptsCharacters(grammar, nested(3300) + nested(1700))).isTrue();
    assertThat(recognizer.acceptsCharacters(grammar, nested(1700) + nested(3300))).isTrue();
    assertThat(recognizer.acceptsCharacters(grammar, nested(5000))).isFalse();
    assertThat(engine.flops()).isPositive();
  }

  @Test
  void anInputBeyondTheLimitIsRefused() {
    Recognizer recognizer = Recognizer.on(new PlainEngine());
    List<String> tokens = Collections.nCopies(30_000_000, "a");
    assertThatThrownBy(() -> recognizer.acceptsTokens(AS_MANY_A_AS_B, tokens))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("the limit for this grammar is 50,000");
  }

  @Test
  void anApproximateEngineIsRefusedByName() {
    assertThatThrownBy(() -> Recognizer.on(TestEngines.approximate()))
        .isInstanceOf(InexactEngineException.class)
        .hasMessageContaining("strict");
  }

  private static String nested(int depth) {
    return "a".repeat(depth) + "b".repeat(depth);
  }

  private static String balanced(int length) {
    String half = letters("ab", length / 2, new Random(1));
    return half + half.replace('a', 'c').replace('b', 'a').replace('c', 'b');
  }

  private static String letters(String alphabet, int length, Random random) {
    return random
        .ints(length, 0, alphabet.length())
        .mapToObj(at -> alphabet.substring(at, at + 1))
        .collect(Collectors.joining());
  }

  /** Returns a text of up to 200 letters that the grammar derives, or nearly so. */
  private static String derive(List<String> rules, Random random) {
    String longest = "";
    for (int attempt = 0; attempt < 30; attempt++) {
      StringBuilder form = new StringBuilder("S");
      for (int step = 0; step < 600; step++) {
        String rule = rules.get(random.nextInt(rules.size()));
        int at = form.indexOf(rule.substring(0, 1), random.nextInt(form.length() + 1) / 2);
        if (at >= 0 && (form.length() < 190 || rule.length() < 3)) {
          form.replace(at, at + 1, rule.substring(1));
        }
      }
      String text = form.toString().replaceAll("[A-Z]", "");
      longest = text.length() > longest.length() ? text : longest;
    }
    return longest;
  }

  /**
   * CYK on the rules as they are, without a normal form: for each nonterminal and start, the ends
   * of what it derives. Empty and unit rules make each start a fixed point.
   */
  private static BitSet[][] cyk(List<String> rules, String text) {
    BitSet[][] ends = new BitSet[NAMES.length()][text.length() + 1];
    for (int start = text.length(); start >= 0; start--) {
      for (BitSet[] byStart : ends) {
        byStart[start] = new BitSet();
      }
      for (boolean grew = true; grew; ) {
        grew = false;
        for (String rule : rules) {
          BitSet known = ends[NAMES.indexOf(rule.charAt(0))][start];
          int before = known.cardinality();
          known.or(endsOfBody(rule.substring(1), start, text, ends));
          grew |= known.cardinality() > before;
        }
      }
    }
    return ends;
  }

  private static BitSet endsOfBody(String body, int start, String text, BitSet[][] ends) {
    BitSet reached = new BitSet();
    reached.set(start);
    for (int at = 0; at < body.length(); at++) {
      int name = NAMES.indexOf(body.charAt(at));
      BitSet next = new BitSet();
      for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
        if (name >= 0) {
          next.or(ends[name][i]);
        } else if (i < text.length() && text.charAt(i) == body.charAt(at)) {
          next.set(i + 1);
        }
      }
      reached = next;
    }
    return reached;
  }
}
