package org.crossmul.harness.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.time.Duration;
import org.crossmul.harness.Scratch;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Workload;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PairTest {
  /** Runs the given statements after each product. */
  private static final String PLUGIN =
      """
      import org.crossmul.api.*;

      public final class Gated extends DenseEngine {
        private long calls;

        public String id() { return "gated"; }

        protected void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
          for (int i = 0; i < m; i++)
            for (int p = 0; p < k; p++)
              for (int j = 0; j < n; j++) c[i * n + j] += a[i * k + p] * b[p * n + j];
          calls++;
          %s
        }
      }
      """;

  private static final Workload SMALL = Builds.product(8);
  private static final double UNSEEN = Double.POSITIVE_INFINITY;

  private static Scratch scratch;
  private static Workers workers;
  private static Entrant sound;

  @BeforeAll
  static void buildTheBase() throws IOException {
    scratch = Scratch.create();
    workers = new Workers(scratch, Duration.ofSeconds(30), text -> {});
    sound = Builds.of(PLUGIN.formatted(""), scratch, workers);
  }

  @AfterAll
  static void cleanUp() {
    workers.close();
    scratch.close();
  }

  private static Pair againstABuildThatAlso(String statements) throws IOException {
    Entrant next = Builds.of(PLUGIN.formatted(statements), scratch, workers);
    return new Pair(sound, next, false, Builds.REQUEST.withEffort(Effort.QUICK), workers);
  }

  @Test
  void eachBuildGetsItsOwnSamplesAndAsManyAsTheOther() throws Exception {
    try (Pair pair =
        againstABuildThatAlso("try { Thread.sleep(2); } catch (InterruptedException e) {}")) {
      Pair.Times times = pair.inTurns(SMALL, UNSEEN).orElseThrow();

      assertThat(times.next().samples())
          .hasSameSizeAs(times.base().samples())
          .allMatch(seconds -> seconds >= 0.002);
    }
  }

  @Test
  void aBuildThatSpinsBetweenCallsIsTimedApart() throws Exception {
    // Several threads, so that they get a core's worth of time on a crowded machine too.
    String spin = "if (calls <= 4) new Thread(() -> { while (true) {} }).start();";
    try (Pair pair = againstABuildThatAlso(spin)) {
      assertThat(pair.inTurns(SMALL, UNSEEN)).isEmpty();

      Pair.Times times = pair.apart(SMALL);

      assertThat(times.base().samples()).isNotEmpty();
      assertThat(times.next().samples()).isNotEmpty();
    }
  }

  @Test
  void aBuildTooSlowToTimeIsARegressionWhenTimedApartToo() throws IOException {
    // A call at n = 256 would take 8 s, which is more than half of the timeout.
    String slow = "try { Thread.sleep(m * k * n / 2000); } catch (InterruptedException e) {}";
    Entrant next = Builds.of(PLUGIN.formatted(slow), scratch, workers);
    try (Workers impatient = new Workers(scratch, Duration.ofSeconds(10), text -> {});
        Pair pair =
            new Pair(sound, next, true, Builds.REQUEST.withEffort(Effort.QUICK), impatient)) {
      assertThatExceptionOfType(Pair.Untimed.class)
          .isThrownBy(() -> pair.apart(Builds.product(256)))
          .withMessage("the new build is too slow for --timeout")
          .matches(untimed -> untimed.isRegression);
    }
  }

  @Test
  void aResultThatTurnsWrongWhileItIsTimedIsARegression() throws IOException {
    try (Pair pair = againstABuildThatAlso("if (calls > 3) c[0] += 1;")) {
      assertThatExceptionOfType(Pair.Untimed.class)
          .isThrownBy(() -> pair.inTurns(SMALL, UNSEEN))
          .withMessageStartingWith("the new build gives a wrong result")
          .matches(untimed -> untimed.isRegression);
    }
  }
}
