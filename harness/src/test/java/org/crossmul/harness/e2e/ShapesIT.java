package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.crossmul.reports.results.Timing;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Engines that decline shapes, through the jar. Each ends its JVM if it is called on one. */
@Tag("slow")
class ShapesIT extends EndToEnd {
  private static final String SQUARES =
      "public boolean supports(int m, int k, int n) { return m == k && k == n; }";
  private static final String EIGHTS =
      "public boolean supports(int m, int k, int n) { return (m | k | n) % 8 == 0; }";
  private static final String STRICT = "if (!supports(m, k, n)) Runtime.getRuntime().halt(9);";

  private static String example() throws IOException {
    return Files.readString(Jar.ROOT.resolve("docs/examples/MyTiledEngine.java"));
  }

  @Test
  void theExamplePassesForSomeShapesAndIsTimedOnThem() throws IOException {
    jar.write("MyTiledEngine.java", example());
    Jar.Exit exit =
        jar.run(
                "compare --plugin MyTiledEngine.java --engines tiles-of-8 --quick --forks 1 --sizes 64,100")
            .assertStatus(0);

    assertThat(exit.flowed())
        .contains("tiles-of-8 passed, for some shapes only", "such as 1x1x1", "declined");
    assertThat(verdict(jar.results(), "tiles-of-8").declinedShapes()).isPresent();
    assertThat(jar.results().timings())
        .extracting(Timing::ok, Timing::declined)
        .containsExactly(tuple(true, false), tuple(false, true));
    for (String file : List.of("index.html", "summary.md", "junit.xml", "results.json")) {
      assertThat(jar.read("crossmul-report/" + file)).contains("for some shapes only");
    }
  }

  @Test
  void itsFaultyTwinFailsOnTheSmallestShapeThatShowsTheFault() throws IOException {
    jar.write("MyTiledEngine.java", example().replace("b, p * n + j", "b, p * k + j"));
    Jar.Exit exit =
        jar.run("verify --plugin MyTiledEngine.java --engines tiles-of-8 --quick").assertStatus(1);

    assertThat(exit.flowed()).contains("tiles-of-8 failed", "--case 8x16x8");
  }

  @Test
  void anEngineForOneTinyShapeDoesNotPass() throws IOException {
    String one =
        "public boolean supports(int m, int k, int n) { return m == 4 && k == 4 && n == 4; }";
    new PluginJar().floatEngine("one", one, STRICT).writeTo(folder.resolve("p.jar"));

    assertThat(jar.run("verify --plugin p.jar --engines one --quick").assertStatus(1).flowed())
        .contains("declines nearly every shape", "only 4x4x4")
        .doesNotContain("--case");
  }

  @Test
  void workInPrepareIsFoundOnSquaresToo() throws IOException {
    String early =
        """
        public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
          Matrix answer = Matrix.zeros(a.rows(), b.cols()), c = answer.copy();
          multiply(1, a, b, 0, answer);
          return PreparedCall.of(() -> c.copyFrom(answer), () -> c);
        }
        """;
    new PluginJar()
        .engine("early", SQUARES + early, STRICT)
        .engine("honest", SQUARES, STRICT)
        .writeTo(folder.resolve("p.jar"));
    jar.run("bench --plugin p.jar --engines early,honest --quick --forks 1 --sizes 200")
        .assertStatus(1);

    assertThat(jar.results().timings().get(0).reason()).contains("it is done in prepare");
    assertThat(jar.results().timings().get(1).ok()).isTrue();
  }

  @Test
  void whatNeedsOtherShapesRefusesItByName() throws IOException {
    new PluginJar().engine("squares", SQUARES, STRICT).writeTo(folder.resolve("p.jar"));
    jar.write("a.txt", "1 2\n3 4\n");
    jar.write("x.txt", "1\n2\n");

    for (String line :
        List.of(
            "verify --engines squares --ops multiply,inverse",
            "verify --engines squares --case 1x1x2",
            "compute inverse a.txt --engine squares",
            "compute multiply a.txt x.txt --engine squares")) {
      assertThat(jar.run(line + " --plugin p.jar").assertStatus(2).err())
          .contains("squares declines");
    }
    assertThat(
            jar.run("compute multiply a.txt a.txt --engine squares --plugin p.jar")
                .assertStatus(0)
                .out())
        .contains("15 22");
  }

  @Test
  void aNewBuildThatDeclinesASizeFailsTheGate() throws IOException {
    new PluginJar().engine("mine", SQUARES, STRICT).writeTo(folder.resolve("base.jar"));
    new PluginJar().engine("mine", EIGHTS, STRICT).writeTo(folder.resolve("new.jar"));

    assertThat(jar.run("gate base.jar new.jar --quick --sizes 20,4x4x5").assertStatus(1).flowed())
        .contains("1 fault", "mine at size 20 declines this shape", "mine was timed at no size");
    assertThat(jar.results().timings()).filteredOn(Timing::declined).hasSize(3);
  }
}
