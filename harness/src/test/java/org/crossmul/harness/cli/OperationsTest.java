package org.crossmul.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          multiply @a.csv -                            | 1; 2; 3        | 4; 15; 3
          multiply @a.csv - --method squaring          | 1; 2; 3        | 4; 15; 3
          multiply @a.csv - --method inversion         | 1; 2; 3        | 4; 15; 3
          multiply @a.csv - --triangle lower           | 1; 2; 3        | 2; 12; 3
          multiply @a.csv - --exact                    | 0.1; 1/3; 0    | 8/15; 8/5; -3/10
          multiply @a.csv - --mod 7                    | -1; 1/2; 0     | 2; 6; 3
          multiply - @b.csv                            | 1e300 0 0      | 4e+300
          inverse -                                    | 0 1; 1 0       | 0 1; 1 0
          inverse - --triangle upper                   | 1 2; 9 4       | 1 -0.5; 0 0.25
          inverse @a.csv --exact                       |                | -2 2/3 -1/3; 5 -4/3 2/3; -3 1 0
          inverse - --mod 5 --method lup               | 1 2; 3 4       | 3 1; 4 2
          lup -                                        | 1 2; 3 4       | 1 0; 2 1; ; 2 1; 0 1; ; 0 1; 1 0
          lup - --exact --factor l                     | 2 1; 3 4       | 1 0; 3/2 1
          lup - --mod 7 --factor U                     | 2 1; 3 4       | 2 1; 0 6
          det -                                        | 0 1; 1 0       | -1
          det -                                        | 1 2; 2 4       | 0
          det -                                        | 1e300 0; 0 2e300 | 2.0000000000e+600
          det - --exact                                | 100000001 100000000; 100000000 99999999 | -1
          det @a.csv --mod 1000003                     |                | 1000000
          solve @a.csv @b.csv --exact                  |                | 1; 2; 3
          solve @a.csv @b.csv --mod 101                |                | 1; 2; 3
          solve - @b.csv --triangle lower              | 4 0 0; 7 1 0; 0 0 1 | 1; 8; 3
          lstsq - @b.csv --exact                       | 1; 1; 1        | 22/3
          rank @singular.txt                           |                | 2
          rank - --tolerance 1e-3                      | 1 0; 0 1e-6    | 1
          rank - --exact                               | 1 0; 0 1e-99   | 2
          rank @singular.txt --mod 3                   |                | 1
          pinv - --exact                               | 1 2; 2 4       | 1/25 2/25; 2/25 4/25
          drazin @defective.txt                        |                | 0.5 0 0; 0 0 0; 0 0 0
          drazin @defective.txt --exact                |                | 1/2 0 0; 0 0 0; 0 0 0
          drazin @defective.txt --mod 7                |                | 4 0 0; 0 0 0; 0 0 0
          charpoly -                                   | 0 1 0; 0 0 0; 0 0 0 | 1 0 0 0
          charpoly -                                   | 0.1 0; 0 0.2   | 1 -0.3 0.02
          charpoly -                                   | 1e200 0; 0 1e200 | 1 -2e+200 1.0000000000e+400
          charpoly @a.csv --exact --method krylov      |                | 1 -7 10 3
          charpoly @a.csv --mod 5 --method branching   |                | 1 3 0 3
          polyeval @coefficients.txt @points.txt       |                | -2 -1 0.25 7
          polyeval - @b.csv                            | 2; 1           | 9; 31; 7
          polyeval @coefficients.txt - --exact         | 1/3 1; 2 3     | -17/9 -1; 2 7
          polyeval @coefficients.txt - --mod 5         | 0 1; 2 3       | 3 4; 2 2
          boolean-product - @b.csv                     | 0 0 0; 1 -1 0  | 0; 1
          boolean-product - @b.csv --method closure    | 0 0 0; 1 -1 0  | 0; 1
          closure -                                    | 0 1; 0 0       | 0 1; 0 0
          closure - --reflexive                        | 0 1; 0 0       | 1 1; 0 1
          closure - --undirected --format edges        | a b 0          | 1 1; 1 1
          distances -                                  | 5 2; 0 0       | 0 2; inf 0
          distances - --format edges                   | 1 2 0; 2 1 5; 2 1 3 | 0 0; 3 0
          distances - --undirected --unweighted --method seidel | 0 7; 0 0 | 0 1; 1 0
          recognize @sums.bnf @expression.txt          |                | accepted
          recognize @sums.bnf -                        | x+*y           | rejected
          recognize @sums.bnf - --tokens               | ( x; + y )     | accepted
          recognize - @expression.txt                  | S -> '(x+y)' '*x' | accepted
          """)
  void printsTheAnswer(String command, String input, String expected) {
    assertThat(ComputeRun.on(input == null ? "" : input, command).result()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve @a.csv @b.csv                    | 1 2 3
          solve @a.csv @b.csv --method inverse   | 1 2 3
          solve @a.csv @b.csv --engine strassen:cutoff=1 | 1 2 3
          lstsq @a.csv @b.csv                    | 1 2 3
          inverse @stiffness.mtx                 | 1 1 1 1 1 2 2 2 1 2 3 3 1 2 3 4
          inverse @stiffness.mtx --method schur  | 1 1 1 1 1 2 2 2 1 2 3 3 1 2 3 4
          inverse @stiffness.mtx --method normal | 1 1 1 1 1 2 2 2 1 2 3 3 1 2 3 4
          pinv @defective.txt                    | 0.5 0 0 0 0 0 0 1 0
          """)
  void givesTheResidualAndTheConditionBesideTheAnswer(String command, String expected) {
    ComputeRun outcome = ComputeRun.of("", command);

    assertThat(outcome.values()).containsExactly(ComputeRun.numbers(expected), within(1e-12));
    assertThat(outcome.remark("residual")).isLessThan(1e-14);
    assertThat(outcome.remark("condition estimate")).isBetween(1.0, 100.0);
  }

  @Test
  void warnsWhenFewDigitsCanBeTrusted() {
    String hilbert =
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    IntStream.rangeClosed(1, 10)
                        .mapToObj(j -> "1/" + (i + j))
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining("; "));

    assertThat(ComputeRun.on(hilbert, "inverse -").err()).containsPattern("warning: .*digits");
    assertThat(ComputeRun.on(hilbert, "inverse - --exact").result()).startsWith("100 -4950 79200 ");
    assertThat(ComputeRun.of("", "inverse @a.csv").err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          drazin @defective.txt         |                     | index: 2
          rank - --exact                | 1 0 0 0; 0 1 0 0; 0 0 0 1 | minor columns: 1-2, 4
          rank -                        | 0 0; 0 1            | minor rows: 2
          lstsq - @b.csv                | 1 0; 0 1; 0 0       | distance: 3 (
          pinv -                        | 1 2; 2 4; 0 1       | four Penrose conditions
          multiply - @b.csv             | 1e308 0 0           | warning: the result holds inf or nan
          polyeval @coefficients.txt -  | 1e200               | warning: the result holds inf or nan
          det @a.csv --method schur     |                     | absolute value
          inverse - --triangle upper    | 1 2; 3 4            | left out the entries outside
          inverse -                     | 1e-30 0; 0 1e30     | after scaling
          distances @roads.edges        |                     | harbour, mill, market, farm
          closure @roads.edges          |                     | pass --undirected
          rank @spreadsheet.csv         |                     | as row labels
          det @stiffness.mtx --header   |                     | the input options do not affect it
          recognize @sums.bnf -         | x + y               | character 2, ' ', is not in the grammar
          recognize @sums.bnf - --tokens | x +y               | token 2, '+y', is not in the grammar
          """)
  void keepsExtrasOnStandardError(String command, String input, String remark) {
    ComputeRun outcome = ComputeRun.on(input == null ? "" : input, command);

    assertThat(outcome.result()).doesNotContain(remark);
    assertThat(outcome.err()).contains(remark);
  }

  @ParameterizedTest
  @CsvSource({"pinv -", "lstsq - @b.csv"})
  void doesNotBlameTheEngineForWhatTheToleranceDrops(String command) {
    ComputeRun outcome = ComputeRun.on("1 1; 1 1.0001; 1 1", command + " --tolerance 1e-3");

    assertThat(outcome.remark("rank")).isEqualTo(1);
    assertThat(outcome.remark("residual")).isBetween(1e-13, 1e-3);
    assertThat(outcome.err()).doesNotContain("warning");
  }

  @Test
  void obeysTheInputOptions() {
    assertThat(ComputeRun.on("0; 5", "det - --header").result()).isEqualTo("5");
    assertThat(ComputeRun.on("9 2", "det - --labels").result()).isEqualTo("2");
    assertThat(ComputeRun.on("id x; 1 0; 0 3", "det - --no-labels").result()).isEqualTo("3");
    assertThat(ComputeRun.on("1,5", "det - --decimal-mark comma").result()).isEqualTo("1.5");
  }

  @Test
  void recognizesTheEmptyInputByTheGrammar() {
    assertThat(ComputeRun.of("", "recognize @sums.bnf -").result()).isEqualTo("rejected");
  }
}
