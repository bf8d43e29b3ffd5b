package org.crossmul.reductions.grammar;

import java.util.List;

/** One alternative of a nonterminal. An empty body derives the empty input. */
record Production(String head, List<Symbol> body) {
  /** A terminal's text, which is not empty, or a nonterminal's name. */
  record Symbol(String text, boolean terminal) {}
}
