package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class BadInputIT extends EndToEnd {
  private void assertRefused(String line, String... words) {
    Jar.Exit exit = jar.run(line).assertStatus(2);
    assertThat(exit.err()).startsWith("error: ").contains(words).doesNotContain("\tat ");
    assertThat(exit.err().lines()).hasSizeLessThanOrEqualTo(2);
    assertThat(exit.out()).isEmpty();
    assertThat(folder.resolve("crossmul-report/results.json")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          compar | did you mean 'compare'?
          compare --engnes naive | did you mean '--engines'?
          compare --engines strasen | did you mean 'strassen'?
          verify --engines strassen:cutof=4 | did you mean 'cutoff'?
          verify --engines scheme | scheme:file=
          bench --ops multply | did you mean 'multiply'?
          compare --matrices absent.mtx | absent.mtx
          compare --matrices short.mtx | short.mtx
          compare --matrices wide.csv wide.csv | A is 1x2 and B is 1x2
          compare --engines naive --sizes 40000 | GB of memory
          compare --engines naive --out wide.csv/report | wide.csv
          compare --plugin wide.csv | is not a readable jar
          verify --type float32 --engines naive --matrices huge.csv | huge.csv: row 2, column 1 is -1.0E39
          bench --layouts b_transposed | did you mean 'b-transposed'?
          compare --quick --thorough | give one
          bench --shard 3/2 | --shard
          bench --jvm wide.csv | neither a Java home
          report wide.csv | wide.csv
          gate wide.csv crossmul.jar | must both be
          """)
  void badUsageGetsOneClearErrorBeforeAnyLongWork(String line, String message) throws IOException {
    jar.write("huge.csv", "1,2\n-1e39,4\n");
    jar.write("wide.csv", "1.5,2\n");
    jar.write("short.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 1\n");
    assertRefused(line, message);
  }

  @Test
  void aJarWithoutAnEngineIsRefused() throws IOException {
    new PluginJar().type("Plain", "class Plain {}").writeTo(folder.resolve("plain.jar"));
    assertRefused("compare --plugin plain.jar", "plain.jar holds no engine");
  }

  @Test
  void twoPluginsWithOneIdAreBothNamed() throws IOException {
    new PluginJar().engine("twin").writeTo(folder.resolve("one.jar"));
    new PluginJar().engine("twin").writeTo(folder.resolve("two.jar"));
    assertRefused("compare --plugin one.jar --plugin two.jar", "'twin'", "one.jar", "two.jar");
  }

  @Test
  void aSourceFileThatDoesNotCompileGetsItsLine() throws IOException {
    jar.write("Mine.java", "class Mine {\n  int x = y;\n}");
    assertRefused("verify --plugin Mine.java", "Mine.java:2: cannot find symbol");
  }

  @Test
  void aHostileIdIsRefused() throws IOException {
    new PluginJar().engine("<script>\\n=cmd()").writeTo(folder.resolve("hostile.jar"));
    assertRefused("verify --plugin hostile.jar", "its id '<script> =cmd()' is refused");
  }

  @Test
  void helpHasExamplesAndTheVersionIsTheBuilds() {
    assertThat(jar.run("compare --help").assertStatus(0).out()).contains("Examples:", "--sizes");
    assertThat(jar.run("--version").assertStatus(0).out())
        .matches("crossmul \\d+\\.\\d+\\.\\d+\\s*");
    assertThat(jar.run("").assertStatus(2).err()).contains("Usage: crossmul", "compare");
  }
}
