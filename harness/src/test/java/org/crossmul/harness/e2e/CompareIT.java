package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Failure;
import org.crossmul.reports.results.LeafCount;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CompareIT extends EndToEnd {
  /** Strassen's algorithm on 2×2 matrices, with B21 − B22 in the last product. */
  private static final String WRONG_SIGN =
      """
      if (m == 2 && k == 2 && n == 2) {
        double m1 = (a[0] + a[3]) * (b[0] + b[3]), m2 = (a[2] + a[3]) * b[0];
        double m3 = a[0] * (b[1] - b[3]), m4 = a[3] * (b[2] - b[0]), m5 = (a[0] + a[1]) * b[3];
        double m6 = (a[2] - a[0]) * (b[0] + b[1]), m7 = (a[1] - a[3]) * (b[2] - b[3]);
        c[0] = m1 + m4 - m5 + m7; c[1] = m3 + m5; c[2] = m2 + m4; c[3] = m1 - m2 + m3 + m6;
        return;
      }
      """;

  @Test
  @Tag("slow")
  void aWrongEngineFailsIsNotTimedAndItsCaseReplays() throws IOException {
    String hostile = "public String description() { return \"<script>x</script>\\n=cmd()\"; }";
    jar.write(
        "It's Mine.java".replace(' ', '_'),
        PluginJar.source("Mine", "\"mine\"", hostile, WRONG_SIGN));
    jar.write("summary.txt", "before\n");
    jar.env.put("GITHUB_STEP_SUMMARY", "summary.txt");

    Jar.Exit exit =
        jar.run(
                "compare --quick --forks 2 --sizes 40,64 --plugin It's_Mine.java --engines mine,strassen")
            .assertStatus(1);

    Results results = jar.results();
    assertThat(verdict(results, "strassen").status()).isEqualTo(Verdict.Status.PASSED);
    assertThat(timings(results, "mine")).hasSize(2).noneMatch(Timing::ok);
    assertThat(timings(results, "strassen"))
        .hasSize(2)
        .allSatisfy(
            timing -> {
              assertThat(timing.forks()).hasSize(2);
              assertThat(timing.details()).containsEntry("levels", "1");
            });
    assertThat(results.leafCounts())
        .contains(new LeafCount("strassen", 256, 1, 7L * 128 * 128 * 128));
    assertThat(results.accuracy()).anyMatch(point -> point.input() == Accuracy.Input.RESCALED);
    assertThat(results.environments().get(0).yardstickSeconds()).isNotEmpty();
    assertThat(jar.read("crossmul-report/index.html"))
        .contains("&lt;script&gt;x")
        .doesNotContain("<script>x");
    assertThat(jar.read("summary.txt")).startsWith("before\n").contains("strassen");

    Failure failure = verdict(results, "mine").checks(Check.Status.FAILED).get(0).failure();
    assertThat(failure.wrongCells().tiles()).containsExactly("90", "00");
    assertThat(exit.out()).contains(failure.replay());
    assertThat(jar.read("crossmul-report/junit.xml")).contains("--case 2x2x2");
    assertThat(jar.shell(failure.replay()).assertStatus(1).flowed())
        .contains(failure.expected(), failure.actual());
    assertThat(jar.results()).as("the report after a replay").isEqualTo(results);
  }

  @Test
  @Tag("slow")
  void theJarAloneVerifiesTimesAndChartsAUsersFileOnVectorInstructions() throws IOException {
    Path file = Path.of(System.getProperty("crossmul.data"), "matrices", "olm1000.mtx");
    assumeTrue(
        Files.exists(file) || Boolean.getBoolean("crossmul.data.required"), "no sample data");
    Files.copy(file, folder.resolve("olm1000.mtx"));

    jar.run("compare --quick --forks 1 --engines vector --matrices olm1000.mtx").assertStatus(0);

    Results results = jar.results();
    assertThat(results.run().input().productNorm())
        .isCloseTo(1.094262167751e10, withinPercentage(1e-10));
    assertThat(results.timings())
        .singleElement()
        .matches(t -> t.ok() && t.workload().shape().n() == 1000);
    assertThat(folder.resolve("crossmul-report/charts")).isDirectoryContaining("glob:**.png");
  }

  @Test
  @Tag("slow")
  void anEngineTooSlowForASizeIsListedAsSkipped() throws IOException {
    jar.run("bench --quick --forks 1 --timeout 2 --engines naive --sizes 16,4000").assertStatus(0);

    assertThat(jar.results().timings())
        .map(Timing::status)
        .containsExactly(Timing.Status.OK, Timing.Status.SKIPPED);
    assertThat(jar.results().timings().get(1).reason()).contains("too slow", "--timeout");
    assertThat(jar.read("crossmul-report/results.csv").lines()).hasSize(3);
  }

  @Test
  @Tag("slow")
  void aSourceFileMayUseTheVectorApiAndAWarningFailsOnlyWhenStrict() throws IOException {
    String noisy = "System.out.println(jdk.incubator.vector.DoubleVector.SPECIES_PREFERRED);";
    jar.write("Mine.java", "\uFEFF" + PluginJar.source("Mine", "\"mine\"", "", noisy));
    String command = "verify --plugin Mine.java --engines mine --case 3x3x3";

    assertThat(jar.run(command).assertStatus(0).flowed()).contains("Species[double");
    jar.run(command + " --strict").assertStatus(1);
  }

  @Test
  void computeGetsTheVectorModuleAndStandardInput() {
    Jar.Exit exit =
        jar.shell(
            "echo '0 2' | java -jar crossmul.jar compute multiply - <(printf '1\\n3\\n') --engine vector");
    assertThat(exit.assertStatus(0).out().strip()).matches("6(\\.0)?");
    assertThat(exit.err()).doesNotContain("WARNING");
  }

  private static List<Timing> timings(Results results, String engine) {
    return results.timings().stream().filter(timing -> timing.engine().equals(engine)).toList();
  }
}
