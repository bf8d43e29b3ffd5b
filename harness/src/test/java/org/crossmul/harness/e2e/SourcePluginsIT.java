package org.crossmul.harness.e2e;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crossmul.harness.plugins.MavenFixture;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The manual's examples of each form of Java source, beside twins with one fault. */
@Tag("slow")
class SourcePluginsIT extends EndToEnd {
  private static final Path EXAMPLES = Jar.ROOT.resolve("docs/examples");

  /** Copies an example, and writes a twin whose id starts with {@code bad-} into {@code bad/}. */
  private void copyWithTwin(String file, String right, String wrong) throws IOException {
    String source = Files.readString(EXAMPLES.resolve(file));
    assertThat(source).contains(right);
    Files.createDirectories(folder.resolve(file).getParent());
    Files.createDirectories(folder.resolve("bad/" + file).getParent());
    jar.write(file, source);
    jar.write("bad/" + file, source.replace(right, wrong).replace("return \"", "return \"bad-"));
  }

  private void assertOnlyTheTwinFails(String engine) throws IOException {
    Results results = jar.results();
    assertThat(verdict(results, engine).status()).isEqualTo(Verdict.Status.PASSED);
    assertThat(verdict(results, "bad-" + engine).status()).isEqualTo(Verdict.Status.FAILED);
  }

  private static Path jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Test
  void jamaIsFetchedVerifiedAndChartedFromOneShortFile() throws Exception {
    MavenFixture maven = new MavenFixture(folder.resolve("home"));
    Files.copy(
        jarOf(Jama.Matrix.class),
        maven.publish("gov.nist.math", "jama", "1.0.3", ""),
        REPLACE_EXISTING);
    jar.flags.addAll(List.of("-Duser.home=" + maven.home(), "-Dmaven.home=" + maven.home()));
    copyWithTwin("JamaEngine.java", "left.times(right)", "left.times(right).times(1 + 1e-9)");
    assertThat(jar.read("JamaEngine.java").lines()).hasSizeLessThan(20);

    Jar.Exit exit =
        jar.run(
                "compare --quick --sizes 32 --forks 1 --plugin JamaEngine.java --plugin bad/JamaEngine.java"
                    + " --engines jama,bad-jama,vector")
            .assertStatus(1);

    assertOnlyTheTwinFails("jama");
    assertThat(exit.err())
        .startsWith("note: fetching gov/nist/math/jama/1.0.3/jama-1.0.3.jar from own")
        .containsOnlyOnce("fetching")
        .doesNotContain("SLF4J");
    assertThat(maven.home().resolve("local/gov/nist/math/jama/1.0.3/jama-1.0.3.jar")).exists();
    assertThat(jar.results().timings())
        .filteredOn(timing -> !timing.forks().isEmpty())
        .map(Timing::engine)
        .containsExactlyInAnyOrder("jama", "vector");
    assertThat(jar.read("crossmul-report/index.html")).containsPattern("(?s)<svg.*jama.*</svg>");
  }

  @Test
  void rowsAFolderAndAClassPathAreVerifiedReplayedAndResumed() throws Exception {
    copyWithTwin("RowsEngine.java", "c[i][j] +=", "c[i][j] =");
    copyWithTwin("blocked/BlockedEngine.java", "BLOCK_ROWS", "BLOCK_ROWS");
    copyWithTwin("blocked/kernel/RowUpdate.java", "int j = 0", "int j = 1");
    copyWithTwin("CommonsMathEngine.java", "left.multiply(right)", "right.multiply(left)");
    Path libraries = Files.createDirectory(folder.resolve("lib"));
    Files.copy(
        jarOf(org.apache.commons.math3.linear.RealMatrix.class), libraries.resolve("math.jar"));
    String verify =
        "verify --quick --classpath lib/* --engines rows,bad-rows,blocked,bad-blocked,commons-math,bad-commons-math"
            + Stream.of("RowsEngine.java", "blocked", "CommonsMathEngine.java")
                .map(path -> " --plugin " + path + " --plugin bad/" + path)
                .collect(Collectors.joining());

    jar.run(verify).assertStatus(1);

    for (String engine : List.of("rows", "blocked", "commons-math")) {
      assertOnlyTheTwinFails(engine);
    }
    String replay =
        verdict(jar.results(), "bad-commons-math").checks().stream()
            .map(Check::failure)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow()
            .replay();
    assertThat(jar.shell(replay).assertStatus(1).flowed()).contains("--classpath 'lib/*'");

    Files.copy(jarOf(Jama.Matrix.class), libraries.resolve("more.jar"));
    assertThat(jar.run(verify + " --resume").assertStatus(2).err()).contains("has changed since");
  }

  @Test
  void aMemorySegmentKernelIsCompiledByTheJdkThatRunsIt() throws IOException {
    Optional<Path> jdk = newerJdk();
    assumeTrue(jdk.isPresent(), "no JDK 22 or later; name one with -Dcrossmul.newer.jdk");
    Files.createSymbolicLink(folder.resolve("jdk"), jdk.get());
    copyWithTwin("SegmentEngine.java", "p < k", "p < k - 1");
    String verify = "verify --quick --verbose --jvm jdk --plugin SegmentEngine.java";

    Jar.Exit exit =
        jar.run(verify + " --plugin bad/SegmentEngine.java --engines segment,bad-segment")
            .assertStatus(1);

    assertOnlyTheTwinFails("segment");
    assertThat(exit.err()).doesNotContain("native-access");
    if (Runtime.version().feature() == 17) {
      Files.createSymbolicLink(folder.resolve("old"), Path.of(System.getProperty("java.home")));
      assertThat(jar.run(verify + " --jvm old").assertStatus(2).err())
          .contains("SegmentEngine.java:1: ", "JDK 17", "--jvm");
    }
  }

  static Optional<Path> newerJdk() {
    String named = System.getProperty("crossmul.newer.jdk");
    if (named != null) {
      return Optional.of(Path.of(named));
    }
    Stream<File> installed =
        Stream.of(
                "/usr/lib/jvm",
                "/Library/Java/JavaVirtualMachines",
                System.getProperty("user.home") + "/.sdkman/candidates/java")
            .flatMap(parent -> Stream.ofNullable(new File(parent).listFiles()))
            .flatMap(Stream::of)
            .flatMap(home -> Stream.of(home, new File(home, "Contents/Home")));
    return Stream.concat(Stream.of(new File(System.getProperty("java.home"))), installed)
        .map(File::toPath)
        .filter(SourcePluginsIT::isNewerJdk)
        .findFirst();
  }

  private static boolean isNewerJdk(Path home) {
    try {
      return Files.exists(home.resolve("bin/javac"))
          && Files.readString(home.resolve("release"))
              .matches("(?s).*JAVA_VERSION=\"(2[2-9]|[3-9]\\d).*");
    } catch (IOException noJdk) {
      return false;
    }
  }
}
