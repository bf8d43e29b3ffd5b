package org.crossmul.harness.catalog.recognize;

import static org.crossmul.harness.operation.check.Severity.Rule.ENGINES_ONLY;
import static org.crossmul.harness.operation.compute.OperandSpec.Kind.TEXT_FILE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckSpec;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.InputSpec;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.check.Reduction;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeOption;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.EnumNames;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.oracle.ChomskyRules;
import org.crossmul.harness.oracle.Cyk;
import org.crossmul.io.internal.Printable;
import org.crossmul.reductions.grammar.Grammar;
import org.crossmul.reductions.grammar.GrammarException;
import org.crossmul.reductions.grammar.Recognizer;

/** Whether a context-free grammar derives an input, of characters or of tokens. */
public final class Recognize implements Operation {
  private static final ComputeOption<Boolean> TOKENS =
      ComputeOption.flag("--tokens", "split the input at white space, not into characters.");
  private static final Pattern TOKEN = Pattern.compile("[^\\h\\v]++");

  /** The engine multiplies only tiles of 64 letters that are not neighbours. */
  private static final int VERIFIED_SIZE = 600;

  private static final int TIMED_SIZE = 2048;

  /** An answer is one bit, so a case has this many pairs of words. */
  private static final int PAIRS = 3;

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "recognize",
            "accepted or rejected, by a grammar in BNF",
            new OperandSpec("GRAMMAR", TEXT_FILE),
            new OperandSpec("INPUT", TEXT_FILE))
        .withOptions(TOKENS);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Grammar grammar = grammar(job);
    String text = job.reader().text(job.file(1));
    Recognizer recognizer = Recognizer.on(job.engine());
    boolean accepted =
        job.arguments().has(TOKENS)
            ? recognizer.acceptsTokens(grammar, symbols(job, text))
            : recognizer.acceptsCharacters(grammar, text);
    if (!accepted) {
      noteUnknownSymbol(job, grammar, symbols(job, text));
    }
    return new ComputeResult.Word(accepted ? "accepted" : "rejected");
  }

  @Override
  public List<Variant> variants() {
    List<CheckSpec> checks = new ArrayList<>();
    for (Language language : Language.values()) {
      String name = EnumNames.of(language);
      checks.add(
          CheckSpec.of(
              name,
              language.title,
              VERIFIED_SIZE,
              (on, random) -> nearWords(language, on, random)));
    }
    checks.add(
        CheckSpec.of("random", "a random grammar", VERIFIED_SIZE / 2, Recognize::againstCyk)
            .under(ENGINES_ONLY));
    checks.add(
        CheckSpec.of("products", "every product of a parse", VERIFIED_SIZE, Recognize::everyProduct)
            .under(ENGINES_ONLY));
    Language timed = Language.EQUAL_COUNTS;
    CheckSpec.Maker maker =
        (on, random) ->
            recognize(on, timed.rules(), List.of(timed.member(random)), timed::contains);
    // Five nonterminals with two charts of bits each, and the operands of the largest product.
    InputSpec inputs =
        InputSpec.length(
            shape -> 1.25 * shape.n() * shape.n() + 24 * Math.pow(Math.min(2048, shape.n()), 2));
    return List.of(
        new Reduction(
            "recognize", inputs, CheckSpec.timed(TIMED_SIZE, maker), List.copyOf(checks)));
  }

  private static Grammar grammar(ComputeJob job) {
    try {
      return Grammar.parse(job.reader().text(job.file(0)));
    } catch (GrammarException e) {
      throw new UsageException(job.nameOf(0) + ":" + e.line() + ": " + Printable.of(e.reason()), e);
    }
  }

  private static List<String> symbols(ComputeJob job, String text) {
    return job.arguments().has(TOKENS)
        ? TOKEN.matcher(text).results().map(MatchResult::group).toList()
        : text.codePoints().mapToObj(Character::toString).toList();
  }

  /**
   * The most common reason for a rejection that surprises: no rule mentions a symbol of the input.
   */
  private static void noteUnknownSymbol(ComputeJob job, Grammar grammar, List<String> input) {
    Set<String> known =
        grammar.terminals().stream()
            .flatMap(terminal -> symbols(job, terminal).stream())
            .collect(Collectors.toSet());
    for (int i = 0; i < input.size(); i++) {
      String symbol = input.get(i);
      if (!known.contains(symbol)) {
        String place =
            job.nameOf(1) + (job.arguments().has(TOKENS) ? ": token " : ": character ") + (i + 1);
        String hint = symbol.isBlank() ? "; to split at white space, pass --tokens" : "";
        job.diagnostics()
            .note(place + ", " + Printable.excerpt(symbol) + ", is not in the grammar" + hint);
        return;
      }
    }
  }

  private static CheckedCall<?> nearWords(
      Language language, Implementation on, RandomInput random) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < PAIRS; i++) {
      words.add(language.member(random));
      words.add(language.nearMiss(random));
    }
    return recognize(on, language.rules(), words, language::contains);
  }

  private static CheckedCall<?> everyProduct(Implementation on, RandomInput random) {
    CheckedEngine engine = new CheckedEngine(on.engine());
    Grammar grammar = Grammar.parse(Language.EQUAL_COUNTS.rules().toBnf());
    String word = Language.EQUAL_COUNTS.member(random);
    return CheckedCall.calling(
        () -> Recognizer.on(engine).acceptsCharacters(grammar, word),
        accepted -> engine.outcome().and(() -> Outcome.require(accepted, "the word was rejected")));
  }

  private static CheckedCall<?> againstCyk(Implementation on, RandomInput random) {
    ChomskyRules rules = ChomskyRules.random(random.generator());
    List<String> words =
        Stream.generate(() -> ChomskyRules.word(random.generator(), "ab", random.n()))
            .limit(PAIRS)
            .toList();
    return recognize(on, rules, words, word -> Cyk.accepts(rules, word));
  }

  private static CheckedCall<?> recognize(
      Implementation on, ChomskyRules rules, List<String> words, Predicate<String> truth) {
    Predicate<String> parser = parser(on, rules);
    return CheckedCall.calling(
        () -> answers(words, parser),
        found -> Outcome.same("the answer", answers(words, truth), found));
  }

  private static Predicate<String> parser(Implementation on, ChomskyRules rules) {
    if (on instanceof Implementation.Textbook) {
      return word -> Cyk.accepts(rules, word);
    }
    Recognizer recognizer = Recognizer.on(on.engine());
    Grammar grammar = Grammar.parse(rules.toBnf());
    return word -> recognizer.acceptsCharacters(grammar, word);
  }

  private static List<String> answers(List<String> words, Predicate<String> parser) {
    return words.stream().map(word -> parser.test(word) ? "accepted" : "rejected").toList();
  }
}
