package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The jar is alone here, without its plugins folder. */
@EnabledOnOs(OS.LINUX)
class NativeIT extends EndToEnd {
  private static final String PRODUCT =
      """
      #include <stdlib.h>
      void crossmul_multiply(int m, int k, int n, double *a, double *b, double *c) {
        for (int i = 0; i < m * n; i++)
          for (int p = 0; p < k; p++) c[i] += a[i / n * k + p] * b[p * n + i % n];
        FAULT;
      }
      """;

  @BeforeEach
  void needsACompiler() {
    assumeTrue(
        Boolean.getBoolean("crossmul.blas.required") || Files.isExecutable(Path.of("/usr/bin/cc")));
    jar.env.putAll(Map.of("CC", "", "CFLAGS", ""));
  }

  @Test
  @Tag("slow")
  void theExamplesPass() throws IOException {
    for (String name : List.of("my_kernel.c", "my_square.c", "my_blas.c")) {
      jar.write(name, example(name));
    }
    jar.shell("cc -O2 -shared -fPIC -o libmy_blas.so.3 my_blas.c").assertStatus(0);

    jar.run(
            "verify --quick --type both --plugin my_kernel.c --plugin my_square.c --plugin libmy_blas.so.3 --engines my_kernel,my_square,my_blas")
        .assertStatus(0);

    assertThat(jar.results().verdicts())
        .hasSize(4)
        .allMatch(verdict -> verdict.status() == Verdict.Status.PASSED);
    assertThat(jar.results().engines())
        .map(engine -> engine.details().get("routine"))
        .containsExactly("crossmul_multiply", "crossmul_multiply_f32", "square_dgemm", "dgemm_");
    assertThat(jar.results().engines().get(0).details())
        .containsEntry("compiler", "cc")
        .containsEntry("flags", "-O3 -march=native")
        .containsKey("compiler version");
  }

  @Test
  @Tag("slow")
  void aReadThatNoResultShowsIsShrunkAndReplays() throws IOException {
    jar.write(
        "-over read.c",
        twin(
            "my_kernel.c",
            "real factor =",
            "if (k > DEPTH && n > 4) (void)*(volatile real *)&b[k * n]; real factor ="));

    jar.shell(
            "CFLAGS='-O2 -DDEPTH=2' java -jar crossmul.jar verify --quick --plugin='-over read.c' --engines over-read")
        .assertStatus(1);

    Check crash = failure("over-read");
    assertThat(crash.message()).contains("read", "past the end of B");
    assertThat(crash.failure().replay()).endsWith("--case 1x3x5");
    assertThat(jar.shell(crash.failure().replay()).assertStatus(1).flowed())
        .contains("past the end of B");
  }

  @Test
  @Tag("slow")
  void eachFaultIsNamedAndLeavesNoFile() throws IOException {
    jar.write("before.c", PRODUCT.replace("FAULT", "(void)*(volatile double *)&a[-1]"));
    jar.write("after.c", PRODUCT.replace("FAULT", "c[m * n] = 0"));
    jar.write("changes.c", PRODUCT.replace("FAULT", "b[0] = 0.5"));
    jar.write("aborts.c", PRODUCT.replace("FAULT", "abort()"));
    jar.write(
        "overwrites.c", twin("my_square.c", "size] += a", "size] = (p ? c[i + j * size] : 0) + a"));
    jar.write("tight.c", twin("my_blas.c", "j * *ldc", "j * *n"));
    jar.shell("cc -shared -fPIC -o libtight.so tight.c").assertStatus(0);

    jar.shell(
            "ulimit -c hard; java -jar crossmul.jar verify --case 3x3x3,beta=1,c=p1 --out crossmul-report"
                + " --plugin before.c --plugin after.c --plugin changes.c --plugin aborts.c --plugin overwrites.c"
                + " --plugin libtight.so --engines before,after,changes,aborts,overwrites,tight")
        .assertStatus(1);

    assertThat(failure("before").message()).contains("read", "before the start of A");
    assertThat(failure("after").message()).contains("wrote past the end of C");
    assertThat(failure("changes").message()).contains("crossmul_multiply wrote to B");
    assertThat(failure("aborts").message()).contains("abort");
    assertThat(failure("overwrites").failure().cell()).isNotNull();
    assertThat(failure("tight").message()).contains("dgemm_ wrote beside C");
    assertThat(folder).isDirectoryNotContaining("glob:**/{hs_err,core}*");
  }

  @Test
  @Tag("slow")
  void aGateTimesTwoFilesAsBuildsOfOneEngine() throws IOException {
    jar.write("old.c", example("my_square.c"));
    jar.write("new.c", example("my_square.c"));

    jar.run("gate old.c new.c --quick --sizes 24 --budget 1 --threshold 900%").assertStatus(0);

    assertThat(jar.results().timings()).map(Timing::engine).containsOnly("new", "new (base)");
  }

  @Test
  @Tag("slow")
  void computeUsesAKernelWithALargeStackAndSurvivesItsCrash() throws IOException {
    jar.write("a.csv", "1,2\n3,4\n");
    jar.write(
        "deep.c",
        "#include <math.h>\n"
            + PRODUCT.replace("FAULT", "volatile double x[1 << 19]; x[0] = 0; c[0] += sin(x[0])"));
    jar.write(
        "null.c",
        PRODUCT.replace("FAULT", "volatile size_t zero = 0; *(volatile double *)zero = 1"));

    assertThat(
            jar.run("compute multiply a.csv a.csv --plugin deep.c --engine deep")
                .assertStatus(0)
                .flowed())
        .contains("7 10 15 22");
    assertThat(
            jar.run("compute multiply a.csv a.csv --plugin null.c --engine null")
                .assertStatus(1)
                .err())
        .contains("crashed its JVM");
    assertThat(folder).isDirectoryNotContaining("glob:**hs_err*");
  }

  @Test
  @Tag("slow")
  void whatCannotBeUsedIsRefusedWithTheWayOut() throws IOException {
    jar.write("none.c", "void f(void) {}");
    jar.write("needs.c", "void f(void); void square_dgemm(void) { f(); }");
    jar.write("libtext.so", "text");
    jar.shell("cc -shared -o libnone.so none.c; cc -shared -fPIC -o libneeds.so needs.c -L. -lnone")
        .assertStatus(0);

    assertRefused("none.c", "has no symbol crossmul_multiply", "export one");
    assertRefused("needs.c", "undefined symbol: f", "CFLAGS");
    assertRefused("libneeds.so", "libnone.so", "LD_LIBRARY_PATH");
    assertRefused("libtext.so", "does not load", "for this machine");
  }

  @Test
  void theCompilersErrorsAreShownAsItWroteThem() throws IOException {
    jar.write("bad.c", "int x = u;\nint y = v;\n");

    assertRefused("bad.c", "\nbad.c:1:9: error", "int x = u;\n", "\nbad.c:2:9: error");
  }

  private void assertRefused(String plugin, String... words) {
    assertThat(jar.run("verify --plugin " + plugin).assertStatus(2).err())
        .contains(plugin)
        .contains(words);
  }

  private Check failure(String engine) throws IOException {
    return verdict(jar.results(), engine).checks(Check.Status.FAILED).get(0);
  }

  private static String example(String name) throws IOException {
    return Files.readString(Jar.ROOT.resolve("docs/examples").resolve(name));
  }

  private static String twin(String name, String right, String wrong) throws IOException {
    assertThat(example(name)).contains(right);
    return example(name).replace(right, wrong);
  }
}
