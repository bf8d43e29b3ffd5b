package org.crossmul.reductions.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.crossmul.reductions.grammar.Production.Symbol;

/**
 * Brings rules to binary normal form, in linear time. Long bodies are cut into pairs before empty
 * rules are removed, since the other order can make exponentially many rules.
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
    return normalizer.renumbered();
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
   * Keeps the start symbol, the members of pairs, and each nonterminal with several rules. Any
   * other has one rule, which passes to the kept ones that derive it. So each is walked through
   * once.
   */
  private NormalForm renumbered() {
    Map<Integer, Integer> kept = new LinkedHashMap<>(Map.of(NormalForm.START, NormalForm.START));
    for (Pair pair : pairs.keySet()) {
      kept.putIfAbsent(pair.left(), kept.size());
      kept.putIfAbsent(pair.right(), kept.size());
    }
    Set<Integer> withRule = new HashSet<>(pairs.values());
    for (List<Integer> heads : unitHeads) {
      for (int head : heads) {
        if (!withRule.add(head)) {
          kept.putIfAbsent(head, kept.size());
        }
      }
    }
    Map<String, List<Integer>> producers = new HashMap<>();
    symbols.forEach(
        (symbol, number) -> {
          if (symbol.terminal()) {
            producers.put(symbol.text(), nearestKept(List.of(number), kept));
          }
        });
    List<NormalForm.Pair> products = new ArrayList<>();
    for (Map.Entry<Pair, Integer> rule : pairs.entrySet()) {
      int left = requireNonNull(kept.get(rule.getKey().left()));
      int right = requireNonNull(kept.get(rule.getKey().right()));
      products.add(new NormalForm.Pair(left, right, nearestKept(List.of(rule.getValue()), kept)));
    }
    List<List<Integer>> units =
        kept.keySet().stream().map(body -> nearestKept(unitHeads.get(body), kept)).toList();
    return new NormalForm(nullable.contains(NormalForm.START), producers, products, units);
  }

  /** Follows unit rules up from {@code starts}, as far as the first kept nonterminals. */
  private List<Integer> nearestKept(List<Integer> starts, Map<Integer, Integer> kept) {
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> found = new ArrayDeque<>();
    starts.forEach(start -> visit(start, seen, found));
    while (!found.isEmpty()) {
      int next = found.pop();
      if (!kept.containsKey(next)) {
        unitHeads.get(next).forEach(head -> visit(head, seen, found));
      }
    }
    return seen.stream().filter(kept::containsKey).map(kept::get).toList();
  }

  private static void visit(int nonterminal, Set<Integer> seen, Deque<Integer> found) {
    if (seen.add(nonterminal)) {
      found.push(nonterminal);
    }
  }
}
