package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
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

  private static List<String> row(String plugin) throws IOException {
    return Files.readAllLines(Jar.ROOT.resolve("docs/releases.md")).stream()
        .filter(line -> line.startsWith("| [" + plugin))
        .map(line -> List.of(line.replaceAll("^\\| | \\|$|`", "").split(" \\| ", -1)))
        .findFirst()
        .orElseThrow();
  }
}
