package org.crossmul.reductions.grammar;

import java.util.List;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.RestrictedEngineException;
import org.crossmul.reductions.TooLargeException;

/**
 * Tells whether a grammar derives an input, by Valiant's algorithm, in the time of a few matrix
 * products for each rule. One instance may be used from several threads.
 *
 * <pre>{@code
 * Grammar balanced = Grammar.parse("S -> '(' S ')' S | ε");
 * boolean accepted = Recognizer.on(engine).acceptsCharacters(balanced, "(()())");
 * }</pre>
 */
public final class Recognizer {
  private final MultiplicationEngine engine;

  private Recognizer(MultiplicationEngine engine) {
    this.engine = engine;
  }

  /**
   * Returns a recognizer on {@code engine}, which the caller must close.
   *
   * @throws InexactEngineException if the engine does not multiply zeros and ones exactly
   */
  public static Recognizer on(MultiplicationEngine engine) {
    MultiplicationEngine guarded = RestrictedEngineException.requireEveryShape(engine);
    CountingProduct.requireExact(guarded, 1, 1, 1);
    return new Recognizer(guarded);
  }

  /**
   * Returns whether the grammar derives the text, white space included. A terminal stands for its
   * code points, one after another.
   *
   * @throws TooLargeException if the input is too long for the grammar, or its chart for the heap
   */
  public boolean acceptsCharacters(Grammar grammar, String text) {
    return Valiant.accepts(engine, grammar.overCharacters, Grammar.characters(text));
  }

  /**
   * Returns whether the grammar derives the tokens. A terminal stands for one token with its text.
   *
   * @throws TooLargeException if the input is too long for the grammar, or its chart for the heap
   */
  public boolean acceptsTokens(Grammar grammar, List<String> tokens) {
    return Valiant.accepts(engine, grammar.overTokens, tokens);
  }
}
