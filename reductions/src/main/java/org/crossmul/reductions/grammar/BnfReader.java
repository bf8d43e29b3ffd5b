package org.crossmul.reductions.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crossmul.reductions.grammar.Lexeme.Kind;
import org.crossmul.reductions.grammar.Lexeme.Place;
import org.crossmul.reductions.grammar.Production.Symbol;

/**
 * Reads rules from BNF. A text that quotes no terminal at all is in textbook style, as in {@code S
 * -> a S b}: there, marks and lower-case words without a rule are terminals, and so is every bare
 * word if all rules have their names in brackets. In any other text they are errors, so that a
 * misspelt name never changes the language silently.
 */
final class BnfReader {
  private static final Set<String> EMPTY_NAMES =
      Set.of("ε", "ϵ", "λ", "eps", "epsilon", "EPSILON", "empty", "%empty");

  private static final String EBNF_MARKS = "*+?()[]{},";
  private static final String RULE_FORM = "a rule reads: name ::= \"terminal\" name | ...";

  private final List<Lexeme> lexemes;
  private final boolean textbookStyle;
  private final int[] starts;
  private final Set<String> defined;
  private final boolean wordsAreTerminals;
  private final List<Production> rules = new ArrayList<>();

  private BnfReader(List<Lexeme> lexemes) {
    this.lexemes = lexemes;
    this.textbookStyle =
        lexemes.stream().noneMatch(word -> word.kind() == Kind.QUOTED && !word.text().isEmpty());
    this.starts = IntStream.range(0, lexemes.size()).filter(this::startsRule).toArray();
    List<Lexeme> names = Arrays.stream(starts).mapToObj(lexemes::get).toList();
    this.defined = names.stream().map(Lexeme::text).collect(Collectors.toSet());
    this.wordsAreTerminals =
        textbookStyle && names.stream().allMatch(name -> name.kind() == Kind.BRACKETED);
  }

  /** Returns one or more rules, in the order of the text. */
  static List<Production> read(String text) {
    return new BnfReader(BnfLexer.read(text)).readRules();
  }

  private List<Production> readRules() {
    if (lexemes.isEmpty()) {
      throw new GrammarException(1, "the grammar has no rules; " + RULE_FORM);
    }
    requireArrows();
    requirePlainSemicolons();
    for (int r = 0; r < starts.length; r++) {
      readAlternatives(lexemes.get(starts[r]).text(), lexemes.subList(starts[r] + 2, end(r)));
    }
    return rules;
  }

  private int end(int rule) {
    return rule + 1 < starts.length ? starts[rule + 1] : lexemes.size();
  }

  private void requirePlainSemicolons() {
    if (textbookStyle
        && IntStream.range(0, starts.length).allMatch(r -> lexemes.get(end(r) - 1).isMark(";"))) {
      throw lexemes
          .get(end(0) - 1)
          .error("the ';' may end the rule or be a terminal; put all terminals in quotes");
    }
  }

  private boolean startsRule(int at) {
    Lexeme name = lexemes.get(at);
    if (!name.isName() || at + 1 == lexemes.size()) {
      return false;
    }
    Lexeme next = lexemes.get(at + 1);
    return (name.place() != Place.WITHIN || isTerminator(lexemes.get(at - 1)))
        && (next.kind() == Kind.ARROW || next.isMark("=") || next.isMark(":"));
  }

  private boolean isTerminator(Lexeme lexeme) {
    return !textbookStyle && lexeme.isMark(";");
  }

  /** An unindented line starts a rule, unless a bar or an arrow joins it to the line before. */
  private void requireArrows() {
    for (int at = 0; at < lexemes.size(); at++) {
      Lexeme word = lexemes.get(at);
      boolean continues =
          at > 0
              && (word.place() != Place.MARGIN
                  || word.kind() == Kind.ARROW
                  || word.isMark("|")
                  || isTerminator(word)
                  || lexemes.get(at - 1).isMark("|")
                  || lexemes.get(at - 1).kind() == Kind.ARROW);
      if (!continues && !startsRule(at)) {
        throw word.error(
            "expected a name and ::= or -> at "
                + word.shown()
                + "; indent a line that continues a rule");
      }
    }
  }

  private void readAlternatives(String head, List<Lexeme> words) {
    boolean terminated = !words.isEmpty() && isTerminator(words.get(words.size() - 1));
    List<Symbol> body = new ArrayList<>();
    for (Lexeme word : terminated ? words.subList(0, words.size() - 1) : words) {
      if (word.isMark("|")) {
        rules.add(new Production(head, List.copyOf(body)));
        body.clear();
      } else {
        symbol(word).ifPresent(body::add);
      }
    }
    rules.add(new Production(head, List.copyOf(body)));
  }

  /** Returns nothing for a word that stands for the empty input. */
  private Optional<Symbol> symbol(Lexeme word) {
    boolean mayName = wordsAreTerminals ? word.kind() == Kind.BRACKETED : word.isName();
    if (mayName && defined.contains(word.text())) {
      return Optional.of(new Symbol(word.text(), false));
    }
    if (word.text().isEmpty() || (word.isName() && EMPTY_NAMES.contains(word.text()))) {
      return Optional.empty();
    }
    if (!isTerminal(word)) {
      throw word.error(whyNoSymbol(word));
    }
    return Optional.of(new Symbol(word.text(), true));
  }

  private boolean isTerminal(Lexeme word) {
    return switch (word.kind()) {
      case QUOTED -> true;
      case WORD ->
          wordsAreTerminals
              || (textbookStyle && word.text().codePoints().noneMatch(Character::isUpperCase));
      case MARK -> textbookStyle && !word.isMark("<") && !word.isMark(">");
      case BRACKETED, ARROW -> false;
    };
  }

  private static String whyNoSymbol(Lexeme word) {
    if (word.isName()) {
      return word.shown()
          + " has no rule; give it one, quote it if it is a terminal, or put spaces between symbols";
    }
    if (word.kind() == Kind.ARROW) {
      return "a second " + word.shown() + " in one rule; start each rule on a line of its own";
    }
    if (EBNF_MARKS.contains(word.text())) {
      return word.shown() + " is not plain BNF; write it out as rules, or quote it as a terminal";
    }
    return "unexpected " + word.shown() + "; quote it if it is a terminal";
  }
}
