package org.crossmul.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  /** The file {@code none} does not exist, so each of these is refused before anything is read. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          invers none                         | did you mean 'inverse'?
          inverse none --method shur          | did you mean 'schur'?
          det none --method cramer            | choose from lup, schur
          det none --format edge              | did you mean 'edges'?
          det none --decimal-mark coma        | did you mean 'comma'?
          lup none --factor X                 | unknown factor 'X'
          inverse none --triangle uper        | did you mean 'upper'?
          det none --engine tield             | did you mean 'tiled'?
          solve none                          | solve takes two files, not 1: compute solve A B
          det none none                       | det takes one file, not 2
          multiply - -                        | only once
          rank none --method lup              | --method does not apply to rank
          det none --reflexive                | --reflexive does not apply to det
          closure none --exact                | --exact does not apply to closure
          closure none --unweighted           | --unweighted does not apply to closure
          pinv none --mod 7                   | --mod does not apply to pinv
          det none --tokens                   | It is for recognize
          recognize none none --no-header     | --header does not apply to recognize
          recognize none none -o out.txt      | --output does not apply to recognize
          det none --exact --mod 7            | --exact and --mod do not go together
          rank none --exact --tolerance 0.1   | --exact and --tolerance do not go together
          inverse none --exact --method schur | works only in doubles
          rank none --tolerance 2             | at least 0 and below 1
          rank none --tolerance NaN           | at least 0 and below 1
          det none --mod 91                   | not prime
          det none --mod 2^31-1               | a prime in digits
          det none --mod 1                    | not prime
          det none --mod 2305843009213693951  | too large
          det none --mod 170141183460469231731687303715884105727 | too large
          det none -o none/det.csv            | cannot write
          det none -o det.xlsx                | names no format
          """)
  void refusesACommandLineBeforeReadingAnything(String command, String message) {
    String error = ComputeRun.of("", command).refusal();

    assertThat(error).contains(message);
    assertThat(error.lines()).hasSizeBetween(1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          inverse -                   | 1 2 3; 4 5 6; 7 8 9 | standard input: the matrix is singular
          inverse - --exact           | 1 2; 2 4            | singular
          inverse - --mod 2           | 1 2; 3 4            | singular modulo 2
          inverse - --method schur    | 1 2; 2 1            | positive definite
          det -                       | 1 2 3; 4 5 6        | 2x3
          det -                       | 1 nan; 3 4          | row 1, column 2
          det - --mod 3               | 1/3                 | divides its denominator
          multiply - @a.csv           | 1 2                 | cannot multiply a 1x2 matrix by a 3x3
          solve @a.csv -              | 1; 2                | as many rows
          charpoly - --method fast    | 1 0; 0 1            | not generic for it modulo the primes that were tried
          charpoly - --method krylov --mod 7 | 1 0; 0 1     | not generic for it modulo 7
          lup -                       | 0 0; 1 1            | in doubles, since P exchanges only columns: row 1 is zero
          lup - --exact               | 0 0; 1 1            | since P exchanges only columns: row 1 is zero
          lup - --mod 2               | 1 1; 3 5; 0 1       | modulo 2, since P exchanges only columns: row 2
          polyeval - @points.txt      | 1 2; 3 4            | one row or one column
          closure -                   | 1 2; 2 3; 3 1       | pass --format edges
          distances - --format edges  | p q -1              | from vertex p to vertex q has the weight -1
          distances - --method seidel | 0 1; 0 0            | no edge leads back
          recognize - @expression.txt | S -> 'a'; T 'b'     | standard input:2:
          """)
  void refusesInputThatAnOperationCannotTake(String command, String input, String message) {
    assertThat(ComputeRun.on(input, command).refusal()).contains(message);
  }

  @Test
  void refusesAResultThatNoMatrixCanHold() {
    String wide = "%%MatrixMarket matrix coordinate real general\n1 100000 1\n1 1 1\n";

    assertThat(ComputeRun.of(wide, "lup -").refusal())
        .contains("the factor P (100000x100000) needs");
    assertThat(ComputeRun.of(wide, "lup - --factor L").result()).isEqualTo("1");
  }

  @Test
  void aReadersAdviceNamesTheFlags() {
    assertThat(ComputeRun.of("x,a\n1a,2\n1b,4\n", "det -").refusal()).contains("Pass --labels");
    assertThat(ComputeRun.of("\"1,234\",2\n", "rank -").refusal())
        .contains("pass --decimal-mark comma or --decimal-mark point");
    assertThat(ComputeRun.of("a b\nb c\n", "rank -").refusal()).contains("pass --format edges");
    assertThat(ComputeRun.of("1e999\n", "rank -").refusal()).contains("use compute --exact");
    assertThat(ComputeRun.of("2020,2021\n1,2\n", "rank -").err()).contains("pass --header");
  }
}
