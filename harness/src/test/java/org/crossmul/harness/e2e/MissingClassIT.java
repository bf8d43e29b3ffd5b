package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Objects;
import org.crossmul.reports.results.Timing;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wherever a plugin first uses a class that it lacks, that is bad input and no verdict. */
@Tag("slow")
class MissingClassIT extends EndToEnd {
  private static final String VERIFY = "verify --quick --plugin new.jar --engines needy";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "| if (k == 5) new Missing(); | " + VERIFY,
        "| new Thread(() -> new Missing()).start(); while (k > 0) {} | " + VERIFY,
        "| try { Class.forName(\"Missing\"); } catch (Exception e) { throw new IllegalStateException(\"no\", e); } | "
            + VERIFY
            + " --ops inverse",
        "static class Holder { static Object part = new Missing(); } | new Holder(); | bench --quick --sizes 8 --plugin new.jar --engines needy",
        "public String description() { return \"\" + new Missing(); } | | engines --plugin new.jar needy",
        "Object part = new Missing(); | | gate base.jar new.jar --quick",
        "| new Missing(); | compute multiply a.csv a.csv --plugin new.jar --engine needy"
      })
  void theCommandEndsWithTheWayOut(String members, String statement, String command)
      throws IOException {
    jar.write("a.csv", "1,2\n3,4\n");
    if (command.startsWith("gate")) {
      new PluginJar().engine("needy").writeTo(folder.resolve("base.jar"));
    }
    new PluginJar()
        .type("Missing", "public class Missing {}")
        .without("Missing")
        .engine("needy", Objects.toString(members, ""), Objects.toString(statement, ""))
        .writeTo(folder.resolve("new.jar"));

    assertThat(jar.run(command).assertStatus(2).err())
        .contains("error: cannot load new.jar: ", "the class Missing is missing", "--classpath");
    if (Files.exists(folder.resolve("crossmul-report/results.json"))) {
      assertThat(jar.results().verdicts()).isEmpty();
      assertThat(jar.results().timings())
          .allMatch(timing -> timing.status() == Timing.Status.PENDING);
    }
  }
}
