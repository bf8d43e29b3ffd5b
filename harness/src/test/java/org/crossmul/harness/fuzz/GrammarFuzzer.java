package org.crossmul.harness.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.crossmul.api.Engines;
import org.crossmul.reductions.TooLargeException;
import org.crossmul.reductions.grammar.Grammar;
import org.crossmul.reductions.grammar.GrammarException;
import org.crossmul.reductions.grammar.Recognizer;

/** Reads a grammar, and recognizes a few of its terminals with it. */
public final class GrammarFuzzer {
  private static final Recognizer RECOGNIZER = Recognizer.on(Engines.load("naive"));

  private GrammarFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Grammar grammar = Grammar.parse(new String(input, UTF_8));
      List<String> tokens = grammar.terminals().stream().sorted().limit(3).toList();
      RECOGNIZER.acceptsTokens(grammar, tokens);
      String text = String.join("", tokens);
      RECOGNIZER.acceptsCharacters(grammar, text.substring(0, Math.min(4, text.length())));
    } catch (GrammarException | TooLargeException refusal) {
      Refusals.check(refusal);
    }
  }
}
