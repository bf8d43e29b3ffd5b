package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.LoadFailure;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ContainmentIT extends EndToEnd {
  private static final String SEGFAULT =
      """
      try {
        var field = sun.misc.Unsafe.class.getDeclaredField("theUnsafe");
        field.setAccessible(true);
        ((sun.misc.Unsafe) field.get(null)).putAddress(0, 0);
      } catch (ReflectiveOperationException e) {
        throw new AssertionError(e);
      }
      """;

  /** Computes only when it meets a new C. */
  private static final String LAZY =
      """
      import org.crossmul.api.*;

      public class Lazy implements MultiplicationEngine {
        private Matrix last;
        public String id() { return "lazy"; }
        public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
          if (c != last) Engines.load("naive").multiply(alpha, a, b, beta, c);
          last = c;
        }
      }
      """;

  @Test
  @Tag("slow")
  void eachWayToEndAWorkerIsNamedAndCostsOneEngine() throws IOException {
    new PluginJar()
        .engine("hangs", "", "while (m == 3) Thread.onSpinWait();")
        .engine("crashes", "", SEGFAULT)
        .engine("exits", "", "System.exit(0);")
        .engine("halts", "", "Runtime.getRuntime().halt(7);")
        .engine(
            "hoards",
            "static java.util.List<long[]> all = new java.util.ArrayList<>();",
            "while (m > 0) all.add(new long[1 << 22]);")
        .engine("chatters", "", "System.out.println(\"debug \" + m);")
        .writeTo(folder.resolve("wild.jar"));
    jar.flags.add("-Xmx768m");

    Jar.Exit exit =
        jar.run(
                "verify --quick --timeout 4 --plugin wild.jar --engines hangs,crashes,exits,halts,hoards,chatters,tiled")
            .assertStatus(1);

    Results results = jar.results();
    assertEnded(results, "hangs", Verdict.Cause.HANG, "within 4 s");
    assertEnded(results, "crashes", Verdict.Cause.CRASH, "SIGSEGV");
    assertEnded(results, "exits", Verdict.Cause.EXIT, "System.exit at Engine2.multiplyDense");
    assertEnded(results, "halts", Verdict.Cause.EXIT, "status 7");
    assertEnded(results, "hoards", Verdict.Cause.OUT_OF_MEMORY, "heap");
    assertThat(verdict(results, "hangs").checks(Check.Status.FAILED).get(0).failure().replay())
        .endsWith("--case 3x1x1");
    assertThat(verdict(results, "chatters").status()).isEqualTo(Verdict.Status.WARNED);
    assertThat(exit.flowed()).contains("to standard output");
    assertThat(exit.out().lines()).noneMatch(line -> line.startsWith("debug"));
    assertThat(verdict(results, "tiled").status()).isEqualTo(Verdict.Status.PASSED);
    assertThat(folder).isDirectoryNotContaining("glob:**hs_err*");
  }

  private static void assertEnded(
      Results results, String engine, Verdict.Cause cause, String words) {
    Verdict verdict = verdict(results, engine);
    assertThat(verdict.status()).isEqualTo(Verdict.Status.FAILED);
    assertThat(verdict.termination().cause()).isEqualTo(cause);
    assertThat(verdict.termination().message()).contains(words);
  }

  @Test
  @Tag("slow")
  void aFaultInATimedCallIsRecordedAndTheOthersAreTimed() throws IOException {
    new PluginJar()
        .engine("throws", "", "if (m == 80) throw new IllegalStateException(\"no 80\");")
        .engine("idles", "", "if (m == 80) return;")
        .engine("spoils", "", "if (m == 80) java.util.Arrays.fill(a, 0);")
        .service("Lazy", LAZY)
        .writeTo(folder.resolve("late.jar"));

    jar.run(
            "bench --quick --forks 1 --sizes 80 --plugin late.jar --engines throws,idles,spoils,lazy,tiled")
        .assertStatus(1);

    assertThat(jar.results().timings())
        .satisfiesExactly(
            timing -> assertThat(timing.reason()).contains("no 80"),
            timing -> assertThat(timing.reason()).contains("wrong result"),
            timing -> assertThat(timing.reason()).contains("wrong result"),
            timing -> assertThat(timing.reason()).contains("NaN"),
            timing -> assertThat(timing.status()).isEqualTo(Timing.Status.OK));
  }

  @Test
  void pluginsWithClashingLibrariesWorkSideBySide() throws IOException {
    for (String version : new String[] {"one", "two"}) {
      // The harness has a class of this name too.
      new PluginJar()
          .type(
              "CommandLine",
              "package picocli; public class CommandLine { public static String v() { return \""
                  + version
                  + "\"; } }")
          .service("Mine", PluginJar.source("Mine", "picocli.CommandLine.v()", "", ""))
          .writeTo(folder.resolve("both/" + version + ".jar"));
    }
    assertThat(jar.run("engines --plugin both one two").assertStatus(0).out())
        .containsSubsequence("one", "both/one.jar", "two", "both/two.jar");
  }

  @Test
  @Tag("slow")
  void aPluginThatCannotLoadIsReportedWithItsCauseAndTheRunGoesOn() throws IOException {
    new PluginJar()
        .type("Missing", "public class Missing {}")
        .without("Missing")
        .engine("needy", "Object library = new Missing();", "")
        .engine(
            "throws", "static { if (true) throw new IllegalStateException(\"no licence\"); }", "")
        .engine("exits", "{ System.exit(0); }", "")
        .engine("sound")
        .writeTo(folder.resolve("mixed.jar"));

    jar.run("verify --case 2x2x2 --out crossmul-report --plugin mixed.jar --engines sound")
        .assertStatus(1);

    assertThat(verdict(jar.results(), "sound").status()).isEqualTo(Verdict.Status.PASSED);
    assertThat(jar.results().loadFailures())
        .map(LoadFailure::cause)
        .satisfiesExactly(
            cause -> assertThat(cause).contains("the class Missing is missing"),
            cause -> assertThat(cause).contains("no licence"),
            cause -> assertThat(cause).contains("System.exit"));
  }
}
