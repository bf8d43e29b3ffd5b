package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.crossmul.reports.results.Results.MULTIPLY;
import static org.crossmul.reports.results.Results.MULTIPLY_FLOAT32;

import java.io.IOException;
import java.util.List;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class Float32IT extends EndToEnd {
  private static final String WRONG = "if (k == 5) c[0] = 1;";

  private static String floatSource(String members, String before) {
    return PluginJar.inFloat32(PluginJar.source("Floats", "\"mine\"", members, before));
  }

  @Test
  void oneFileHoldsBothTypesAndOnlyTheWrongOneFailsAndReplays() throws IOException {
    String floats = floatSource("", WRONG).replace("import org.crossmul.api.*;", "");
    jar.write("Mine.java", PluginJar.source("Doubles", "\"mine\"", "", "") + floats);

    jar.run("compare --quick --forks 1 --sizes 16 --plugin Mine.java --engines mine --type both")
        .assertStatus(1);

    Results results = jar.results();
    assertThat(results.timings())
        .extracting(t -> t.workload().operation(), Timing::ok)
        .containsExactly(tuple(MULTIPLY, true), tuple(MULTIPLY_FLOAT32, false));
    Verdict verdict = results.verdict("mine", MULTIPLY_FLOAT32).orElseThrow();
    String replay = verdict.checks(Check.Status.FAILED).get(0).failure().replay();
    assertThat(replay).contains("--type float32").doesNotContain("--ops");
    jar.shell(replay).assertStatus(1);
  }

  @Test
  void aFloatEngineIsListedAndIsRefusedByNameWhereDoublesAreNeeded() throws IOException {
    new PluginJar().floatEngine("mine", "", "").writeTo(folder.resolve("mine.jar"));
    jar.write("a.csv", "2\n");

    assertThat(jar.run("engines --plugin mine.jar mine naive").assertStatus(0).flowed())
        .contains("mine types float32 from", "types float64, float32 from");
    for (String line :
        List.of(
            "verify --engines mine --ops inverse",
            "verify --engines strassen:leaf=mine --type float64",
            "compute inverse a.csv --engine mine")) {
      assertThat(jar.run(line + " --plugin mine.jar").assertStatus(2).err())
          .contains("mine is a float32 engine");
    }
  }

  @Test
  void theUsersMatricesAreRoundedOnceAndTheRunSaysSo() throws IOException {
    jar.write("a.csv", "0.1,1e-50\n0,1e30\n");

    Jar.Exit exit =
        jar.run("compare --quick --forks 1 --type float32 --engines naive --matrices a.csv")
            .assertStatus(0);

    assertThat(exit.err())
        .containsOnlyOnce(
            "a.csv is rounded once to float32, which changes 3 of its 4 values; underflow makes 1 of them zero");
    assertThat(exit.flowed()).contains("product overflow float32");
    assertThat(jar.results().timings()).singleElement().matches(Timing::ok);
    assertThat(jar.results().accuracy())
        .allMatch(point -> point.operation().equals(MULTIPLY_FLOAT32))
        .anyMatch(point -> point.input() == org.crossmul.reports.results.Accuracy.Input.USER_FILE);
  }

  @Test
  void workInPrepareFails() throws IOException {
    String early =
        """
        public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
          Matrix answer = Matrix.zeros(a.rows(), b.cols()), c = answer.copy();
          multiply(1, a, b, 0, answer);
          return PreparedCall.of(() -> c.copyFrom(answer), () -> c);
        }
        """;
    jar.write("Mine.java", floatSource(early, ""));

    assertThat(
            jar.run("bench --quick --forks 1 --sizes 64 --plugin Mine.java --engines mine")
                .assertStatus(1)
                .flowed())
        .contains("work outside the timed call: it is done in prepare");
  }

  @Test
  void aGateKeepsTheTypesApart() throws IOException {
    new PluginJar()
        .engine("a")
        .floatEngine("a", "", "")
        .engine("b")
        .floatEngine("b", "", "")
        .writeTo(folder.resolve("base.jar"));
    new PluginJar()
        .engine("a", "", WRONG)
        .floatEngine("a", "", "")
        .engine("b", "", WRONG)
        .writeTo(folder.resolve("new.jar"));

    Jar.Exit exit =
        jar.run("gate base.jar new.jar --type both --quick --sizes 16 --budget 1").assertStatus(1);

    assertThat(exit.flowed())
        .contains("b (float32) has disappeared", "a fails verification of multiply:")
        .doesNotContain("b has disappeared", "verification of multiply (float32)");
    assertThat(jar.results().timings())
        .extracting(Timing::engine, t -> t.workload().operation(), Timing::ok)
        .containsExactly(
            tuple("a (base)", MULTIPLY_FLOAT32, true), tuple("a", MULTIPLY_FLOAT32, true));
  }

  @Test
  void shardsOfBothTypesResumeAndMerge() throws IOException {
    String bench = "bench --quick --forks 1 --type both --engines naive --sizes 16 --shard ";
    jar.run(bench + "1/2 --out one").assertStatus(0);
    jar.run(bench + "2/2 --out two").assertStatus(0);
    List<Timing> before = jar.results("two").timings();

    jar.run(bench + "2/2 --out two --resume").assertStatus(0);
    jar.run("report one two").assertStatus(0);

    assertThat(jar.results("two").timings()).isEqualTo(before);
    assertThat(jar.results().timings())
        .filteredOn(Timing::ok)
        .map(t -> t.workload().operation())
        .containsExactly(MULTIPLY, MULTIPLY_FLOAT32);
  }
}
