package org.crossmul.reductions.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.crossmul.reductions.grammar.Production.Symbol;

/**
 * Brings rules to Chomsky normal form. Long bodies are cut into pairs before empty rules are
 * removed, since the other order can make exponentially many rules.
 */
final class Normalizer {
  private record Pair(int left, int right) {}

  private final Map<Symbol, Integer> symbols = new HashMap<>();
  private final Map<Pair, Integer> pairs = new HashMap<>();
  private final Set<Integer> nullable = new HashSet<>();

  /** For each B, the nonterminals A with the unit rule A → B. */
  private final List<List<Integer>> unitHeads = new ArrayList<>();

  private Normalizer() {}

  /**
   * Returns the normal form.
   *
   * @param spelling the input symbols that one terminal stands for
   */
  static NormalForm normalize(List<Production> rules, Function<String, List<String>> spelling) {
    Normalizer normalizer = new Normalizer();
    rules.forEach(rule -> normalizer.add(rule, spelling));
    normalizer.replaceEmptyRules();
    return normalizer.withoutUnitRules();
  }

  /** A → X Y Z becomes A → [X [Y Z]], with one new nonterminal for each distinct pair. */
  private void add(Production rule, Function<String, List<String>> spelling) {
    int head = number(symbols, new Symbol(rule.head(), false));
    List<Integer> body = new ArrayList<>();
    for (Symbol symbol : rule.body()) {
      for (String text :
          symbol.terminal() ? spelling.apply(symbol.text()) : List.of(symbol.text())) {
        body.add(number(symbols, new Symbol(text, symbol.terminal())));
      }
    }
    if (body.isEmpty()) {
      nullable.add(head);
      return;
    }
    int rest = body.get(body.size() - 1);
    for (int at = body.size() - 2; at >= 0; at--) {
      rest = number(pairs, new Pair(body.get(at), rest));
    }
    unitHeads.get(rest).add(head);
  }

  private <K> int number(Map<K, Integer> numbers, K key) {
    return numbers.computeIfAbsent(
        key,
        unused -> {
          unitHeads.add(new ArrayList<>());
          return unitHeads.size() - 1;
        });
  }

  /** Where B derives the empty input, A → B C and A → C B each bring the unit rule A → C. */
  private void replaceEmptyRules() {
    Map<Integer, List<Map.Entry<Integer, Integer>>> headsAndPartners = new HashMap<>();
    pairs.forEach(
        (pair, head) -> {
          listAt(headsAndPartners, pair.left()).add(Map.entry(head, pair.right()));
          listAt(headsAndPartners, pair.right()).add(Map.entry(head, pair.left()));
        });
    Deque<Integer> found = new ArrayDeque<>(nullable);
    while (!found.isEmpty()) {
      int empty = found.pop();
      unitHeads.get(empty).forEach(head -> visit(head, nullable, found));
      for (Map.Entry<Integer, Integer> use : listAt(headsAndPartners, empty)) {
        unitHeads.get(use.getValue()).add(use.getKey());
        if (nullable.contains(use.getValue())) {
          visit(use.getKey(), nullable, found);
        }
      }
    }
  }

  private static <V> List<V> listAt(Map<Integer, List<V>> lists, int key) {
    return lists.computeIfAbsent(key, unused -> new ArrayList<>());
  }

  /**
   * Gives each rule of B to every A that derives B by unit rules. Only the start symbol and the
   * members of pairs are ever read, so only they stay, under new numbers.
   */
  private NormalForm withoutUnitRules() {
    Map<Integer, Integer> kept = new HashMap<>(Map.of(NormalForm.START, NormalForm.START));
    for (Pair pair : pairs.keySet()) {
      kept.putIfAbsent(pair.left(), kept.size());
      kept.putIfAbsent(pair.right(), kept.size());
    }
    Map<String, List<Integer>> producers = new HashMap<>();
    symbols.forEach(
        (symbol, number) -> {
          if (symbol.terminal()) {
            producers.put(symbol.text(), derivers(number, kept));
          }
        });
    List<NormalForm.Pair> products = new ArrayList<>();
    for (Map.Entry<Pair, Integer> rule : pairs.entrySet()) {
      int left = requireNonNull(kept.get(rule.getKey().left()));
      int right = requireNonNull(kept.get(rule.getKey().right()));
      products.add(new NormalForm.Pair(left, right, derivers(rule.getValue(), kept)));
    }
    return new NormalForm(kept.size(), nullable.contains(NormalForm.START), producers, products);
  }

  private List<Integer> derivers(int nonterminal, Map<Integer, Integer> kept) {
    Set<Integer> derivers = new HashSet<>();
    Deque<Integer> found = new ArrayDeque<>();
    visit(nonterminal, derivers, found);
    while (!found.isEmpty()) {
      unitHeads.get(found.pop()).forEach(head -> visit(head, derivers, found));
    }
    return derivers.stream().filter(kept::containsKey).map(kept::get).toList();
  }

  private static void visit(int nonterminal, Set<Integer> seen, Deque<Integer> found) {
    if (seen.add(nonterminal)) {
      found.push(nonterminal);
    }
  }
}
