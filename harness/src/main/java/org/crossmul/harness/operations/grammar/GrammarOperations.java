package org.crossmul.harness.operations.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crossmul.harness.operations.derived.Draw;
import org.crossmul.harness.operations.derived.Exercise;
import org.crossmul.harness.operations.derived.Grade;
import org.crossmul.harness.operations.derived.Inputs;
import org.crossmul.harness.operations.derived.Reduction;
import org.crossmul.harness.operations.derived.Series;
import org.crossmul.harness.operations.derived.Stakes;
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
    List<Series> checks = new ArrayList<>();
    for (Language language : Language.values()) {
      String name = language.name().toLowerCase(Locale.ROOT).replace('_', '-');
      checks.add(
          Series.of(
              name, language.title, VERIFIED_SIZE, (s, draw) -> nearWords(language, s, draw)));
    }
    checks.add(
        Series.of("random", "a random grammar", VERIFIED_SIZE / 2, GrammarOperations::againstCyk)
            .under(Stakes.Rule.ENGINES_ONLY));
    checks.add(
        Series.of("products", "every product of a parse", VERIFIED_SIZE, GrammarOperations::audited)
            .under(Stakes.Rule.ENGINES_ONLY));
    Language timed = Language.EQUAL_COUNTS;
    Series.Maker maker =
        (subject, draw) ->
            recognize(subject, timed.rules(), List.of(timed.member(draw)), timed::contains);
    // Five nonterminals with two charts of bits each, and the operands of the largest product.
    Inputs inputs =
        Inputs.length(
            shape -> 1.25 * shape.n() * shape.n() + 24 * Math.pow(Math.min(2048, shape.n()), 2));
    return List.of(
        new Reduction("recognize", inputs, Series.timed(TIMED_SIZE, maker), List.copyOf(checks)));
  }

  private static Exercise<?> nearWords(Language language, Subject subject, Draw draw) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < PAIRS; i++) {
      words.add(language.member(draw));
      words.add(language.nearMiss(draw));
    }
    return recognize(subject, language.rules(), words, language::contains);
  }

  private static Exercise<?> audited(Subject subject, Draw draw) {
    AuditedEngine engine = new AuditedEngine(subject.engine());
    Grammar grammar = Language.EQUAL_COUNTS.rules().toGrammar();
    String word = Language.EQUAL_COUNTS.member(draw);
    return Exercise.calling(
        () -> Recognizer.on(engine).acceptsCharacters(grammar, word),
        accepted -> engine.grade().and(() -> Grade.require(accepted, "the word was rejected")));
  }

  private static Exercise<?> againstCyk(Subject subject, Draw draw) {
    Rules rules = Rules.random(draw.random());
    List<String> words =
        Stream.generate(() -> Rules.word(draw.random(), "ab", draw.n())).limit(PAIRS).toList();
    return recognize(subject, rules, words, word -> Cyk.accepts(rules, word));
  }

  private static Exercise<?> recognize(
      Subject subject, Rules rules, List<String> words, Predicate<String> truth) {
    Predicate<String> parser = parser(subject, rules);
    return Exercise.calling(
        () -> answers(words, parser),
        found -> Grade.same("the answer", answers(words, truth), found));
  }

  private static Predicate<String> parser(Subject subject, Rules rules) {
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
