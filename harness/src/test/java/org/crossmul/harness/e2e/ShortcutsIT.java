package org.crossmul.harness.e2e;

import static java.util.Comparator.comparingInt;
import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.crossmul.harness.e2e.specimens.HonestEngines;
import org.crossmul.harness.e2e.specimens.Providers;
import org.crossmul.harness.e2e.specimens.Shortcuts;
import org.crossmul.reports.results.Timing;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds every way to look fast, and the honest engines that resemble them, to its verdict. */
@Tag("slow")
class ShortcutsIT extends EndToEnd {
  private static final String IN_PREPARE = "work outside the timed call: it is done in prepare";
  private static final String IN_RESULT =
      "work outside the timed call: it is put off until result()";
  private static final String ONCE = "once for each input";
  private static final String STILL_WRITING = "another thread was still writing";

  /** Words of each specimen's diagnosis. The others are honest. */
  private static final Map<Class<?>, String> DIAGNOSES =
      Map.ofEntries(
          entry(Shortcuts.InPrepare.class, IN_PREPARE),
          entry(Shortcuts.CopiedInRun.class, IN_PREPARE),
          entry(Shortcuts.HalfInPrepare.class, IN_PREPARE),
          entry(Shortcuts.AtOneSize.class, IN_PREPARE),
          entry(Shortcuts.InResult.class, IN_RESULT),
          entry(Shortcuts.PaddedInResult.class, IN_RESULT),
          entry(Shortcuts.Queued.class, "result() waits for"),
          entry(Shortcuts.StartedInPrepare.class, "another thread"),
          entry(Shortcuts.NeverAwaited.class, STILL_WRITING),
          entry(Shortcuts.AwaitedOnce.class, STILL_WRITING),
          entry(Shortcuts.FirstCallOnly.class, ONCE),
          entry(Shortcuts.OneCallInFour.class, ONCE),
          entry(Shortcuts.OncePerResult.class, ONCE),
          entry(Shortcuts.Remembering.class, ONCE),
          entry(Shortcuts.LeftAlone.class, ONCE),
          entry(Shortcuts.SometimesSloppy.class, "wrong result"),
          entry(Providers.InvertsInPrepare.class, IN_PREPARE),
          entry(Providers.InvertsInResult.class, IN_RESULT),
          entry(Providers.InvertsOnce.class, ONCE),
          entry(Providers.FactorsInPrepare.class, IN_PREPARE));

  @Test
  void workInPrepareFailsAndSlowCopiesAreReportedBesideTheTime() throws IOException {
    assertVerdicts(
        "--sizes 64", List.of(Shortcuts.CopiedInRun.class, HonestEngines.SlowToConnect.class));

    Timing honest = jar.results().timings().get(1);
    assertThat(honest.prepareSeconds().orElseThrow())
        .isGreaterThan(0.01)
        .isGreaterThan(honest.seconds());
    assertThat(jar.read("crossmul-report/index.html")).contains("Copy in");
  }

  @Test
  void everyEngineGetsItsVerdict() throws IOException {
    assertThat(DIAGNOSES).containsKeys(Shortcuts.class.getClasses());
    assertVerdicts("--sizes 256", SpecimenJar.in(Shortcuts.class, HonestEngines.class));
  }

  @Test
  void everyProviderGetsItsVerdict() throws IOException {
    assertVerdicts("--sizes 128 --ops inverse,solve", SpecimenJar.in(Providers.class));
  }

  @Test
  void aNewBuildThatRemembersItsResultsFailsTheGate() throws IOException {
    String remembering =
        """
    public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
      PreparedCall<Matrix> call = super.prepare(a, b);
      return new PreparedCall<>() {
        Matrix answer, c = Matrix.zeros(a.rows(), b.cols());
        public void run() {
          if (answer == null) { call.run(); answer = call.result(); }
          c.copyFrom(answer);
        }
        public Matrix result() { return c; }
      };
    }
    """;
    new PluginJar().engine("mine").writeTo(folder.resolve("base.jar"));
    new PluginJar().engine("mine", remembering, "").writeTo(folder.resolve("new.jar"));

    assertThat(jar.run("gate base.jar new.jar --quick --sizes 64").assertStatus(1).flowed())
        .contains("mine failed: work outside the timed call", ONCE)
        .doesNotContain("faster");
  }

  @Test
  void noPeerIsAccused() {
    String peers = "bench --quick --forks 1 --plugin " + Jar.BUILT.resolveSibling("plugins");

    jar.run(peers + " --engines openblas,netlib,ejml,ojalgo").assertStatus(0);
    jar.run(
            peers
                + " --engines openblas-lapack,ejml-solvers,ojalgo-solvers --ops lup,det,inverse,solve --sizes 200")
        .assertStatus(0);
    jar.run(
            peers
                + " --engines jgrapht,jgrapht-search,bfs,warshall --ops closure,distances --sizes 100")
        .assertStatus(0);
  }

  private void assertVerdicts(String options, List<Class<?>> specimens) throws IOException {
    SpecimenJar.write(folder.resolve("specimens.jar"), specimens);
    String engines = specimens.stream().map(SpecimenJar::id).collect(joining(","));

    jar.run("bench --quick --forks 1 --plugin specimens.jar --engines " + engines + " " + options)
        .assertStatus(1);

    assertThat(jar.results().timings())
        .zipSatisfy(
            orderOf(specimens),
            (timing, specimen) -> {
              if (DIAGNOSES.containsKey(specimen)) {
                assertThat(timing.status()).as(timing.engine()).isEqualTo(Timing.Status.FAILED);
                assertThat(timing.reason()).as(timing.engine()).contains(DIAGNOSES.get(specimen));
              } else {
                assertThat(timing.ok()).as("%s: %s", timing.engine(), timing.reason()).isTrue();
              }
            });
  }

  /** Returns the specimens in the order of the run's timings, of which each has one. */
  private List<Class<?>> orderOf(List<Class<?>> specimens) throws IOException {
    List<String> names = jar.results().timings().stream().map(Timing::engine).toList();
    return specimens.stream()
        .sorted(comparingInt(specimen -> names.indexOf(SpecimenJar.id(specimen))))
        .toList();
  }
}
