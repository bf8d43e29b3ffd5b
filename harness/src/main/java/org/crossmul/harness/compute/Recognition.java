package org.crossmul.harness.compute;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.io.Printable;
import org.crossmul.reductions.grammar.Grammar;
import org.crossmul.reductions.grammar.GrammarException;
import org.crossmul.reductions.grammar.Recognizer;

/** The operation {@code recognize}, on characters or on tokens. */
final class Recognition {
  private static final Pattern TOKEN = Pattern.compile("[^\\h\\v]++");

  private final ComputeJob job;
  private final boolean tokens;

  Recognition(ComputeJob job) {
    this.job = job;
    this.tokens = job.options().tokens;
  }

  ComputeResult run() {
    Grammar grammar = grammar();
    String text = job.reader().text(job.files().get(1));
    Recognizer recognizer = Recognizer.on(job.engine());
    boolean accepted =
        tokens
            ? recognizer.acceptsTokens(grammar, symbols(text))
            : recognizer.acceptsCharacters(grammar, text);
    if (!accepted) {
      noteForeignSymbol(grammar, symbols(text));
    }
    return new ComputeResult.Word(accepted ? "accepted" : "rejected");
  }

  private Grammar grammar() {
    try {
      return Grammar.parse(job.reader().text(job.files().get(0)));
    } catch (GrammarException e) {
      throw new UsageException(job.nameOf(0) + ":" + e.line() + ": " + Printable.of(e.reason()), e);
    }
  }

  private List<String> symbols(String text) {
    return tokens
        ? TOKEN.matcher(text).results().map(MatchResult::group).toList()
        : text.codePoints().mapToObj(Character::toString).toList();
  }

  /** The commonest reason for a surprise: the input holds something that no rule mentions. */
  private void noteForeignSymbol(Grammar grammar, List<String> input) {
    Set<String> known =
        grammar.terminals().stream()
            .flatMap(console -> symbols(console).stream())
            .collect(Collectors.toSet());
    for (int i = 0; i < input.size(); i++) {
      String symbol = input.get(i);
      if (!known.contains(symbol)) {
        job.remarks()
            .note(
                job.nameOf(1)
                    + (tokens ? ": token " : ": character ")
                    + (i + 1)
                    + ", "
                    + Printable.excerpt(symbol)
                    + ", is not in the grammar"
                    + (symbol.isBlank() ? "; to split at white space, pass --tokens" : ""));
        return;
      }
    }
  }
}
