package org.crossmul.reductions.grammar;

import java.util.List;
import java.util.Map;

/**
 * A grammar in Chomsky normal form: every rule is A → B C or A → terminal. Nonterminals are
 * numbered from 0, which is the start symbol.
 *
 * @param derivesEmpty whether the language holds the empty input, which no such rule can say
 * @param producers for each terminal, the nonterminals A with A → terminal
 */
record NormalForm(
    int nonterminals,
    boolean derivesEmpty,
    Map<String, List<Integer>> producers,
    List<Pair> pairs) {
  static final int START = 0;

  /** The rules A → left right for every A among the heads, which share one matrix product. */
  record Pair(int left, int right, List<Integer> heads) {}
}
