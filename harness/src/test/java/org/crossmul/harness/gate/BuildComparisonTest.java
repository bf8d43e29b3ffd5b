package org.crossmul.harness.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.ProgressBar;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Workload;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BuildComparisonTest {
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

  private static TempFolder temp;
  private static Workers workers;
  private static ConfiguredEngine sound;

  @BeforeAll
  static void buildTheBase() throws IOException {
    temp = TempFolder.create();
    workers = new Workers(temp, Duration.ofSeconds(30), text -> {});
    sound = Builds.of(PLUGIN.formatted(""), temp, workers).named("base");
  }

  @AfterAll
  static void cleanUp() {
    workers.close();
    temp.close();
  }

  /** Times one pair of forks: the base, and a build that also runs these statements. */
  private static BuildComparison againstABuildThatAlso(
      String statements, Workload workload, Workers on) throws IOException {
    ConfiguredEngine next = Builds.of(PLUGIN.formatted(statements), temp, workers);
    var comparison =
        new BuildComparison(
            sound,
            next,
            List.of(workload),
            Thresholds.parse(List.of()),
            new PairedRule(1),
            Builds.REQUEST.withEffort(Effort.QUICK),
            on);
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    comparison.round(new ProgressBar(new Console(nowhere, nowhere, false, false, Map.of()), 1));
    return comparison;
  }

  @Test
  @Tag("slow")
  void eachBuildGetsItsOwnSamplesInTurnWithTheOther() throws IOException {
    GateRow row =
        againstABuildThatAlso(
                "try { Thread.sleep(2); } catch (InterruptedException e) {}", SMALL, workers)
            .rows()
            .findFirst()
            .orElseThrow();

    assertThat(row.next().get(0).samples())
        .hasSameSizeAs(row.base().get(0).samples())
        .allMatch(seconds -> seconds >= 0.002);
    assertThat(row.next().get(0).group()).isEqualTo(row.base().get(0).group());
  }

  @Test
  @Tag("slow")
  void aBuildThatSpinsBetweenCallsIsTimedApart() throws IOException {
    String spin = "if (calls == 1) new Thread(() -> { while (true) {} }).start();";
    GateRow row = againstABuildThatAlso(spin, SMALL, workers).rows().findFirst().orElseThrow();

    assertThat(row.next().get(0).group()).isNotEqualTo(row.base().get(0).group());
  }

  @Test
  @Tag("slow")
  void aBuildTooSlowToTimeIsARegression() throws IOException {
    // A call at n = 256 would take 4 s, which is more than half of the timeout.
    String slow = "try { Thread.sleep(m * k * n / 4000); } catch (InterruptedException e) {}";
    try (Workers impatient = new Workers(temp, Duration.ofSeconds(4), text -> {})) {
      assertThat(againstABuildThatAlso(slow, Builds.product(256), impatient).failures())
          .containsExactly("gated at size 256 is too slow for --timeout");
    }
  }

  @Test
  @Tag("slow")
  void aResultThatTurnsWrongWhileItIsTimedIsARegression() throws IOException {
    assertThat(againstABuildThatAlso("if (calls > 3) c[0] += 1;", SMALL, workers).failures())
        .singleElement()
        .asString()
        .contains("wrong result");
  }
}
