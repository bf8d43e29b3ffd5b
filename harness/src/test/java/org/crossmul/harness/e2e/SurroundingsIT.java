package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.harness.timing.CalibrateTask;
import org.crossmul.harness.timing.JmhLoop;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Orphans;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Timing;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Trouble that only a whole command shows: its heap, locale, JDK and standard streams. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class SurroundingsIT extends EndToEnd {
  private static final String CROSSMUL = "java -jar crossmul.jar ";

  @Test
  void aHeapWithoutRoomForTheWorkspaceGivesNoVerdictAndNoHistory() throws IOException {
    new PluginJar()
        .engine(
            "roomy", "double[] workspace;", "if (m == 1000) workspace = new double[13 * m * k];")
        .writeTo(folder.resolve("p.jar"));
    jar.flags.add("-Xmx96m");

    Jar.Exit exit =
        jar.run(
            "bench --quick --forks 1 --plugin p.jar --engines roomy --sizes 1000x1000x1 --history history");

    assertThat(exit.assertStatus(2).err()).contains("out of memory", "-Xmx");
    assertThat(jar.results().verdicts()).isEmpty();
    assertThat(jar.results().timings()).allMatch(t -> t.status() == Timing.Status.PENDING);
    assertThat(folder.resolve("history")).isEmptyDirectory();
  }

  @Test
  void anEngineWhoseConstructorEndsItsWorkerIsNotCalledUnknown() throws IOException {
    new PluginJar().engine("mine", "{ System.exit(0); }", "").writeTo(folder.resolve("p.jar"));

    assertThat(jar.run("verify --plugin p.jar --engines mine").assertStatus(1).err())
        .startsWith("error: cannot load p.jar")
        .doesNotContain("unknown engine");
  }

  @Test
  void aLibraryOfOursThatDoesNotLoadIsNamed() throws IOException {
    jar.write("libmine.so", "");
    jar.flags.addAll(List.of("-Djna.nounpack=true", "-Djna.nosys=true"));

    assertThat(jar.run("engines --plugin libmine.so").assertStatus(2).err())
        .contains("JNA", "-Djna.tmpdir")
        .doesNotContain("as a shared library");
  }

  @Test
  void standardStreamsAreAddedToAndTheirFilesAreKept() throws IOException {
    jar.write("a.txt", "4\n");

    jar.shell("(echo before; " + CROSSMUL + "compute inverse a.txt -o /dev/fd/1; echo after) > log")
        .assertStatus(0);
    jar.shell(CROSSMUL + "compute inverse - -o a.txt < a.txt").assertStatus(2);
    jar.shell(CROSSMUL + "completion > /dev/full").assertStatus(2);

    assertThat(jar.read("log")).isEqualTo("before\n0.25\nafter\n");
    assertThat(jar.read("a.txt")).isEqualTo("4\n");
  }

  @Test
  void computeEndsWithItsResultWhateverThePluginLeavesBehind() throws IOException {
    String leaves =
        """
        Runtime.getRuntime().addShutdownHook(new Thread(() -> { while (true) java.util.concurrent.locks.LockSupport.park(); }));
        try {
          new ProcessBuilder("sh", "-c", "sleep 600 & echo $! > pid").inheritIO().start().waitFor();
        } catch (Exception e) { throw new AssertionError(e); }
        """;
    new PluginJar()
        .engine("leaves", "", leaves)
        .engine("exits", "", "System.exit(0);")
        .writeTo(folder.resolve("p.jar"));
    jar.write("a.txt", "4\n");
    jar.flags.add("-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("temp")));
    String command = "compute multiply a.txt a.txt --plugin p.jar --engine ";

    assertThat(jar.run(command + "leaves").assertStatus(0).out()).isEqualTo("16\n");
    Orphans.assertEnds(Long.parseLong(jar.read("pid").strip()));
    assertThat(jar.run(command + "exits").assertStatus(1).err()).contains("with status 0");
    assertThat(folder.resolve("temp")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cd $name; java -jar $OLDPWD/crossmul.jar report results.json",
        CROSSMUL + "compute det $name/a.txt"
      })
  void aNameThatTheLocaleLacksIsRefused(String command) {
    jar.env.put("LC_ALL", "C");

    Jar.Exit exit =
        jar.shell("name=$'\\303\\251'; mkdir $name; trap \"rmdir $PWD/$name\" EXIT; " + command);

    assertThat(exit.assertStatus(2).err()).hasLineCount(1).contains("LC_ALL=C.UTF-8");
  }

  @Test
  void jmhRunsOnAJdkThatDeniesUnsafe() throws WorkerFailure {
    Jvm denying = Jvm.at(newerJdk()).withLastFlag("--sun-misc-unsafe-memory-access=deny");

    try (TempFolder temp = TempFolder.create();
        Workers workers = new Workers(temp, Duration.ofSeconds(60), text -> {})) {
      var reading = workers.on(JmhLoop.prepare(denying)).call(new CalibrateTask(false));

      assertThat(reading.yardstickSeconds()).isNotEmpty();
    }
  }

  @Test
  void nativeCodeGivesNoWarningOnANewerJdk() throws IOException {
    assumeThat(Jar.BUILT.resolveSibling("plugins/crossmul-openblas.jar")).exists();
    jar.write("a.txt", "4\n");

    Jar.Exit exit =
        jar.shell(
            "'%s/bin/java' -jar '%s' compute multiply a.txt a.txt --engine openblas"
                .formatted(newerJdk(), Jar.BUILT));

    assertThat(exit).isEqualTo(new Jar.Exit(0, "16\n", ""));
  }

  private static Path newerJdk() {
    Optional<Path> home = SourcePluginsIT.newerJdk();
    assumeThat(home).as("a JDK 22 or later, which -Dcrossmul.newer.jdk may name").isPresent();
    return home.orElseThrow();
  }
}
