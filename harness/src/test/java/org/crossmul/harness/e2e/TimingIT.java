package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.crossmul.reports.results.Timing;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class TimingIT extends EndToEnd {
  private static final String KEEPS_A_VECTOR =
      """
    import jdk.incubator.vector.*;
    public class Kept extends org.crossmul.api.DenseEngine {
      private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
      private DoubleVector sum;
      public String id() { return "kept"; }
      protected void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
        for (int i = 0; i < m; i++) {
          for (int j = 0; j < n; j += S.length()) {
            sum = DoubleVector.zero(S);
            for (int p = 0; p < k; p++) {
              sum = DoubleVector.fromArray(S, b, p * n + j).mul(a[i * k + p]).add(sum);
            }
            sum.intoArray(c, i * n + j);
          }
        }
      }
    }
    """;

  private static final String SLOW_ON_ITS_FIRST_GRAPHS =
      """
    import java.util.*;
    import org.crossmul.api.*;
    public class Slow implements OperationProvider {
      private int graphs;
      public String id() { return "slow"; }
      public Set<String> operations() { return Set.of("closure"); }
      public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> in, int threads) {
        int n = in.get(0).rows();
        long nanos = n == 30 && ++graphs <= 8 ? 40_000_000 : 0;
        return PreparedCall.of(() -> {
          java.util.concurrent.locks.LockSupport.parkNanos(nanos);
          Matrix c = in.get(0).copy();
          for (int p = 0; p < n; p++)
            for (int i = 0; i < n; i++)
              for (int j = 0; j < n; j++)
                if (c.get(i, p) != 0 && c.get(p, j) != 0) c.set(i, j, 1);
          return List.of(c);
        });
      }
    }
    """;

  /**
   * It also throws at every size that is no multiple of the vector length, which must not matter.
   */
  @Test
  void aVectorInAFieldIsNamedWithItsLine() throws IOException {
    jar.write("Kept.java", KEEPS_A_VECTOR);

    Jar.Exit exit =
        jar.run("bench --quick --forks 1 --sizes 64 --profile --plugin Kept.java --engines kept")
            .assertStatus(0);

    assertThat(exit.flowed())
        .contains(
            "kept allocates in its inner loops",
            "Vectors are boxed on the heap at Kept.multiplyDense, line 11",
            "a DoubleVector in the field Kept.sum");
    assertThat(jar.results().timings().get(0).profile().methods().get(0).method())
        .isEqualTo("Kept.multiplyDense");
  }

  @Test
  void codeThatTakesOnlyTheSizesAskedForIsNotFailedAtOthers() throws IOException {
    new PluginJar()
        .engine("tiles", "", "if (m % 32 != 0) return;")
        .engine("halving", "", "if (m % 32 != 0 && m != 48) throw new StackOverflowError();")
        .writeTo(folder.resolve("some.jar"));

    jar.run("bench --quick --forks 1 --sizes 96 --plugin some.jar --engines tiles,halving")
        .assertStatus(0);

    assertThat(jar.results().timings()).hasSize(2).allMatch(Timing::ok);
  }

  @Test
  void codeThatOnlySomeGraphsReachIsWarmBeforeTheTurns() throws IOException {
    jar.write("Slow.java", SLOW_ON_ITS_FIRST_GRAPHS);

    jar.run("bench --quick --forks 1 --ops closure --sizes 30 --plugin Slow.java --engines slow")
        .assertStatus(0);

    assertThat(jar.results().timings().get(0).seconds()).isLessThan(0.02);
  }

  @Test
  void aMethodThatIsNeverCompiledIsNamed() throws IOException {
    String padding = "if (m < 0) {" + "c[0] += a[1] * b[2];".repeat(700) + "}";
    new PluginJar().engine("huge", "", padding).engine("plain").writeTo(folder.resolve("two.jar"));

    Jar.Exit exit =
        jar.run("bench --quick --forks 1 --sizes 64 --plugin two.jar --engines huge,plain")
            .assertStatus(0);

    assertThat(exit.flowed())
        .contains("huge spends its time in code", "Engine0.multiplyDense runs in the interpreter")
        .doesNotContain("plain spends");
  }

  @Test
  void timedInputIsNewInEveryTurnAndRunUnlessTheRecordedSeedIsGiven() throws IOException {
    String logging =
        """
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      try (var log = new java.io.FileWriter("inputs", true)) {
        if (a.rows() == 5) log.write(a.get(0, 0) + "\\n");
      } catch (java.io.IOException e) {
        throw new AssertionError(e);
      }
      return super.prepare(a, b);
    }
    """;
    new PluginJar().engine("logs", logging, "").writeTo(folder.resolve("logs.jar"));

    List<String> first = inputs("");
    long seed = jar.results().run().timingSeed();
    int turns = jar.results().timings().get(0).forks().get(0).samples().size();

    assertThat(first).doesNotHaveDuplicates().hasSizeGreaterThan(turns);
    assertThat(inputs("")).doesNotContainAnyElementsOf(first);
    assertThat(inputs(" --timing-seed " + seed))
        .filteredOn(first::contains)
        .hasSizeGreaterThan(turns);
  }

  private List<String> inputs(String option) throws IOException {
    jar.write("inputs", "");
    jar.run("bench --quick --forks 1 --sizes 5 --plugin logs.jar --engines logs" + option)
        .assertStatus(0);
    return jar.read("inputs").lines().toList();
  }

  @Test
  void aDefaultSizeBeyondTheHeapIsSkipped() throws IOException {
    jar.flags.add("-Xmx48m");

    jar.run("bench --forks 1 --engines tiled").assertStatus(0);

    assertThat(jar.results().timings())
        .filteredOn(timing -> !timing.ok())
        .hasSize(2)
        .allMatch(timing -> timing.reason().contains("-Xmx"));
  }
}
