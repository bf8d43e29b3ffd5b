package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds rows of docs/releases.md to what they say. The libraries come from Maven's repository. */
@Tag("slow")
class RealReleasesIT extends EndToEnd {
  private static final String VERIFY = "verify --quick --seed 1 --engines release --plugin ";

  @ParameterizedTest
  @ValueSource(strings = {"NetlibSgemm.java", "NetlibDgemm.java", "EjmlTransposed.java"})
  void aReleaseFailsAndALaterOnePasses(String plugin) throws IOException {
    List<String> row = row(plugin);
    String failing = row.get(1);
    String source = Files.readString(Jar.ROOT.resolve("docs/releases").resolve(plugin));
    assertThat(source).contains("//DEPS " + failing);

    jar.write(plugin, source);
    jar.run(VERIFY + plugin).assertStatus(1);
    jar.run(VERIFY + plugin + " --case " + row.get(2)).assertStatus(1);

    jar.write(plugin, source.replace(failing, row.get(4)));
    jar.run(VERIFY + plugin).assertStatus(0);
  }

  @Test
  void ojAlgosSolveFailsWithItsSmallestCase() throws IOException {
    assertThat(verify("OjAlgoSolve.java", " --ops solve").assertStatus(1).out())
        .contains("--case " + row("OjAlgoSolve.java").get(2), "B = [0; 0]");
  }

  @Test
  void aThresholdWithALayoutIsFound() throws IOException {
    // EJML takes its faulty path only with a second processor.
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    assertThat(verify("EjmlSimple.java", "").assertStatus(1).out()).contains("orientations");
  }

  @Test
  void jamaPassesThoughItsDeterminantUnderflows() throws IOException {
    assertThat(verify("JamaSolvers.java", " --ops det,inverse,solve").assertStatus(0).out())
        .contains("underflows");
  }

  private Jar.Exit verify(String plugin, String options) throws IOException {
    jar.write(plugin, Files.readString(Jar.ROOT.resolve("docs/releases").resolve(plugin)));
    return jar.run(VERIFY + plugin + options);
  }

  private static List<String> row(String plugin) throws IOException {
    return Files.readAllLines(Jar.ROOT.resolve("docs/releases.md")).stream()
        .filter(line -> line.startsWith("| [" + plugin))
        .map(line -> List.of(line.replaceAll("^\\| | \\|$|`", "").split(" \\| ", -1)))
        .findFirst()
        .orElseThrow();
  }
}
