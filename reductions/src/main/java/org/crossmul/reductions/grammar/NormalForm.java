package org.crossmul.reductions.grammar;

import java.util.List;
import java.util.Map;

/**
 * A grammar in binary normal form: every rule is A → B C, A → B or A → terminal. Nonterminals are
 * numbered from 0, which is the start symbol. Removing the unit rules could square the size.
 *
 * @param derivesEmpty whether the language holds the empty input, which no such rule can say
 * @param producers for each terminal, the nonterminals A with A → terminal
 * @param unitHeads for each nonterminal B, the nonterminals A with A → B
 */
record NormalForm(
    boolean derivesEmpty,
    Map<String, List<Integer>> producers,
    List<Pair> pairs,
    List<List<Integer>> unitHeads) {
  static final int START = 0;

  /** The rules A → left right for every A among the heads, which share one matrix product. */
  record Pair(int left, int right, List<Integer> heads) {}

  int nonterminals() {
    return unitHeads.size();
  }

  /** Returns the number of pairs and unit rules, which the work on each cell grows with. */
  long size() {
    return pairs.size() + unitHeads.stream().mapToLong(List::size).sum();
  }
}
