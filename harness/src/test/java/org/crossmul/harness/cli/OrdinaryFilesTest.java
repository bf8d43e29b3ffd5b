package org.crossmul.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people and other programs write them, from the command line to the printed result. */
class OrdinaryFilesTest {
  private static final Path INPUTS = ComputeRun.ROOT.resolve("harness/src/test/resources/inputs");

  private static ComputeRun compute(String words, String files) {
    return ComputeRun.of(
        "", words, Arrays.stream(files.split(" ", -1)).map(INPUTS::resolve).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          closure                    | hash-vertex.edges               | 0 1 1; 0 0 1; 0 0 0       | --comments
          multiply                   | i2.txt tab-thousands.tsv        | 1200 2500; 3100 4000      | --delimiter space
          solve                      | i2.txt nbsp-column.csv          | 1234; 2500                | --delimiter space
          rank                       | indented-title.txt              | 3                         | as a title
          distances                  | r-write-csv.edges               | 0 1 2; inf 0 1; inf inf 0 | --no-labels
          rank                       | r-unquoted.tsv                  | 1                         | --no-labels
          det                        | octave-sparse.txt               | 30                        | ''
          distances                  | konect-sym.edges                | 0 1 2; 1 0 1; 2 1 0       | both ways
          distances                  | three-edges.csv                 | 0 4 9; inf 0 5; inf inf 0 | --format text
          distances                  | named-edges.csv                 | 0 4 9; inf 0 5; inf inf 0 | a, b, c
          distances                  | arrows.edges                    | 0 1 2; inf 0 1; inf inf 0 | --undirected
          closure                    | parent-child.edges              | 0 1 1; 0 0 1; 0 0 0       | --no-header
          det                        | matlab.txt                      | -2                        | ''
          det                        | numpy-print.txt                 | -2                        | ''
          rank                       | matlab-rows.txt                 | 2                         | --decimal-mark comma
          det                        | pandas-ids.csv                  | -1                        | as row labels
          solve                      | i2.txt vector.mtx               | 5; 7                      | ''
          solve                      | i2.txt decimal-comma-column.csv | 1 5; 2 25                 | --decimal-mark comma
          solve --decimal-mark comma | i2.txt decimal-comma-column.csv | 1.5; 2.25                 | decimal marks
          solve --delimiter space    | i2.txt nbsp-column.csv          | 1 234; 2 500              | ''
          closure --comments         | hash-vertex.edges               | 0 1; 0 0                  | 1 comment line
          """)
  void givesTheRightValueAndSaysWhatItDecided(
      String words, String files, String result, String note) {
    ComputeRun run = compute(words, files);

    assertThat(run.result()).isEqualTo(result);
    assertThat(run.err()).contains(note);
  }

  @Test
  void namesBothVariablesOfAnOctaveFile() {
    assertThat(compute("det", "octave-two.txt").refusal()).contains("'A' and 'B'");
  }

  @Test
  void doesNotCallAnUndirectedGraphDirected() {
    assertThat(compute("distances", "konect-sym.edges").err()).doesNotContain("one way");
  }
}
