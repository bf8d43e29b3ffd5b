package org.crossmul.harness.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crossmul.harness.plugins.TextbookMethod;

/** The algorithm of Cocke, Younger and Kasami, which tries 64 splits in one step. */
public final class Cyk extends TextbookMethod {
  public Cyk() {
    super("cyk", "the CYK algorithm, 64 splits to a word, on one thread", "recognize");
  }

  public static boolean accepts(ChomskyRules rules, String text) {
    int n = text.length();
    Map<Character, Spans> spans = new HashMap<>();
    Function<Character, Spans> of = name -> spans.computeIfAbsent(name, unused -> new Spans(n));
    List<Spans[]> pairs = new ArrayList<>();
    for (String rule : rules.words()) {
      Spans head = of.apply(rule.charAt(0));
      if (rule.length() == 3) {
        pairs.add(new Spans[] {head, of.apply(rule.charAt(1)), of.apply(rule.charAt(2))});
      } else {
        IntStream.range(0, n)
            .filter(i -> text.charAt(i) == rule.charAt(1))
            .forEach(i -> head.add(i, i + 1));
      }
    }
    Spans[][] binary = pairs.toArray(Spans[][]::new);
    for (int to = 2; to <= n; to++) {
      fillColumn(binary, to);
    }
    return of.apply(rules.words().get(0).charAt(0)).has(0, n);
  }

  /** Finds the spans that end at {@code to}, the shortest first. */
  private static void fillColumn(Spans[][] rules, int to) {
    for (int from = to - 2; from >= 0; from--) {
      for (Spans[] rule : rules) {
        if (rule[1].meets(rule[2], from, to)) {
          rule[0].add(from, to);
        }
      }
    }
  }

  /** The spans that one nonterminal derives, as bits by start and by end. */
  private static final class Spans {
    private final long[][] ends;
    private final long[][] starts;
    private final int[] lastEnd;
    private final int[] firstStart;

    Spans(int n) {
      ends = new long[n + 1][n / Long.SIZE + 1];
      starts = new long[n + 1][n / Long.SIZE + 1];
      lastEnd = new int[n + 1];
      firstStart = new int[n + 1];
      Arrays.fill(firstStart, n);
    }

    void add(int from, int to) {
      ends[from][to >>> 6] |= 1L << to;
      starts[to][from >>> 6] |= 1L << from;
      lastEnd[from] = Math.max(lastEnd[from], to);
      firstStart[to] = Math.min(firstStart[to], from);
    }

    boolean has(int from, int to) {
      return (ends[from][to >>> 6] & (1L << to)) != 0;
    }

    /**
     * Whether a span of this one from {@code from} ends where one of the next to {@code to} starts.
     */
    boolean meets(Spans next, int from, int to) {
      int last = Math.min(to, lastEnd[from]) >>> 6;
      for (int word = Math.max(from, next.firstStart[to]) >>> 6; word <= last; word++) {
        if ((ends[from][word] & next.starts[to][word]) != 0) {
          return true;
        }
      }
      return false;
    }
  }
}
