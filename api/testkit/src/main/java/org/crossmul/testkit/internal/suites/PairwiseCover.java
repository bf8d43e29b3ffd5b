package org.crossmul.testkit.internal.suites;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.OperandLayout;
import org.crossmul.testkit.internal.cases.Sharing;
import org.crossmul.testkit.internal.cases.Values;

/**
 * Chooses the calls of a short, expensive series so that they cover every feature, and then every
 * pair of features. Of many random calls it takes the one that covers the most new ones.
 */
final class PairwiseCover {
  private static final int CANDIDATES = 40;

  /** No feature has more values than this. */
  private static final int LEVELS = 16;

  /** A feature's new value is worth more than all the pairs of a call. */
  private static final int SINGLE_SCORE = 100;

  private static final List<Double> SPECIAL_SCALARS = List.of(0.0, 1.0, -1.0);

  private final BitSet seen = new BitSet();

  CallSpec next(Supplier<CallSpec> candidates) {
    CallSpec best = candidates.get();
    int bestScore = score(best, false);
    for (int i = 1; i < CANDIDATES; i++) {
      CallSpec candidate = candidates.get();
      int score = score(candidate, false);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return note(best);
  }

  /** Counts {@code call} as part of the series, and returns it. */
  CallSpec note(CallSpec call) {
    score(call, true);
    return call;
  }

  private int score(CallSpec call, boolean remember) {
    int[] features = features(call);
    int score = 0;
    for (int i = 0; i < features.length; i++) {
      for (int j = 0; j <= i; j++) {
        int pair = ((i * features.length + j) * LEVELS + features[i]) * LEVELS + features[j];
        if (!seen.get(pair)) {
          score += i == j ? SINGLE_SCORE : 1;
          seen.set(pair, remember);
        }
      }
    }
    return score;
  }

  private static int[] features(CallSpec call) {
    int a = call.a().transposed() ? 1 : 0;
    int b = call.b().transposed() ? 1 : 0;
    int c = call.c().transposed() ? 1 : 0;
    int styles = style(call.a()) + style(call.b()) + style(call.c());
    Sharing sharing = call.sharing();
    return new int[] {
      a,
      b,
      c,
      style(call.a()),
      style(call.b()),
      style(call.c()),
      Math.min(1, styles),
      a == b && b == c ? a : 2,
      SPECIAL_SCALARS.indexOf(call.alpha()) + 1,
      SPECIAL_SCALARS.indexOf(call.beta()) + 1,
      sharing == Sharing.NONE ? 0 : sharing.overlaps() ? 1 : 2,
      switch (call.values().family()) {
        case SPIKED, REALS -> call.values() == Values.REAL ? 0 : 1;
        case INTEGERS, WIDE_INTEGERS, PATTERN, NON_FINITE -> 2;
      }
    };
  }

  private static int style(OperandLayout layout) {
    return layout.step() > 1 ? 2 : layout.offset() > 0 && layout.padding() > 0 ? 1 : 0;
  }
}
