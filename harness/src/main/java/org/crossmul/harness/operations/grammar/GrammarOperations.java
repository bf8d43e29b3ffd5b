package org.crossmul.harness.operations.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crossmul.harness.operations.derived.CheckSpec;
import org.crossmul.harness.operations.derived.CheckedCall;
import org.crossmul.harness.operations.derived.InputSpec;
import org.crossmul.harness.operations.derived.Outcome;
import org.crossmul.harness.operations.derived.RandomInput;
import org.crossmul.harness.operations.derived.Reduction;
import org.crossmul.harness.operations.derived.Severity;
import org.crossmul.harness.operations.derived.Subject;
import org.crossmul.reductions.grammar.Grammar;
import org.crossmul.reductions.grammar.Recognizer;

/** The table of operations on grammars. */
public final class GrammarOperations {
  /** The engine multiplies only tiles of 64 letters that are not neighbours. */
  private static final int VERIFIED_SIZE = 600;

  private static final int TIMED_SIZE = 2048;

  /** An answer is one bit, so a case has this many pairs of words. */
  private static final int PAIRS = 3;

  private GrammarOperations() {}

  public static List<Reduction> all() {
    List<CheckSpec> checks = new ArrayList<>();
    for (Language language : Language.values()) {
      String name = language.name().toLowerCase(Locale.ROOT).replace('_', '-');
      checks.add(
          CheckSpec.of(
              name, language.title, VERIFIED_SIZE, (s, draw) -> nearWords(language, s, draw)));
    }
    checks.add(
        CheckSpec.of("random", "a random grammar", VERIFIED_SIZE / 2, GrammarOperations::againstCyk)
            .under(Severity.Rule.ENGINES_ONLY));
    checks.add(
        CheckSpec.of(
                "products", "every product of a parse", VERIFIED_SIZE, GrammarOperations::audited)
            .under(Severity.Rule.ENGINES_ONLY));
    Language timed = Language.EQUAL_COUNTS;
    CheckSpec.Maker maker =
        (subject, draw) ->
            recognize(subject, timed.rules(), List.of(timed.member(draw)), timed::contains);
    // Five nonterminals with two charts of bits each, and the operands of the largest product.
    InputSpec inputs =
        InputSpec.length(
            shape -> 1.25 * shape.n() * shape.n() + 24 * Math.pow(Math.min(2048, shape.n()), 2));
    return List.of(
        new Reduction(
            "recognize", inputs, CheckSpec.timed(TIMED_SIZE, maker), List.copyOf(checks)));
  }

  private static CheckedCall<?> nearWords(Language language, Subject subject, RandomInput draw) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < PAIRS; i++) {
      words.add(language.member(draw));
      words.add(language.nearMiss(draw));
    }
    return recognize(subject, language.rules(), words, language::contains);
  }

  private static CheckedCall<?> audited(Subject subject, RandomInput draw) {
    CheckedEngine engine = new CheckedEngine(subject.engine());
    Grammar grammar = Language.EQUAL_COUNTS.rules().toGrammar();
    String word = Language.EQUAL_COUNTS.member(draw);
    return CheckedCall.calling(
        () -> Recognizer.on(engine).acceptsCharacters(grammar, word),
        accepted -> engine.outcome().and(() -> Outcome.require(accepted, "the word was rejected")));
  }

  private static CheckedCall<?> againstCyk(Subject subject, RandomInput draw) {
    ChomskyRules rules = ChomskyRules.random(draw.random());
    List<String> words =
        Stream.generate(() -> ChomskyRules.word(draw.random(), "ab", draw.n()))
            .limit(PAIRS)
            .toList();
    return recognize(subject, rules, words, word -> Cyk.accepts(rules, word));
  }

  private static CheckedCall<?> recognize(
      Subject subject, ChomskyRules rules, List<String> words, Predicate<String> truth) {
    Predicate<String> parser = parser(subject, rules);
    return CheckedCall.calling(
        () -> answers(words, parser),
        found -> Outcome.same("the answer", answers(words, truth), found));
  }

  private static Predicate<String> parser(Subject subject, ChomskyRules rules) {
    if (subject.isLibrary()) {
      return word -> Cyk.accepts(rules, word);
    }
    Recognizer recognizer = Recognizer.on(subject.engine());
    Grammar grammar = rules.toGrammar();
    return word -> recognizer.acceptsCharacters(grammar, word);
  }

  private static List<String> answers(List<String> words, Predicate<String> parser) {
    return words.stream().map(word -> parser.test(word) ? "accepted" : "rejected").toList();
  }
}
