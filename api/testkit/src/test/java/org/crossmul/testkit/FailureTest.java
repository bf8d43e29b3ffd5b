package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crossmul.testkit.specimens.Body.when;

import java.util.concurrent.atomic.AtomicInteger;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.specimens.Body;
import org.crossmul.testkit.specimens.Gemm;
import org.crossmul.testkit.specimens.Strassen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest {
  @Test
  void aFailureIsShrunkToWhatItNeedsAndExplainsItself() {
    Body body =
        when(
            g -> g.m() >= 3 && g.n() % 16 == 5 && Gemm.isTransposed(g.b()) && g.beta() != 0,
            Gemm::dropLastTerm);

    Failure failure = Runs.failure("tile-edges", body::engine);

    assertThat(failure.testCase().text()).isEqualTo("3x2x5,beta=1,b=t");
    Failure.Cell cell = failure.cell().orElseThrow();
    assertThat(cell.actual()).isNotEqualTo(cell.expected());
    assertThat(failure.explanation())
        .contains("C[2,4] is ", "clause 1: ", "B column-major")
        .endsWith("1 of 3x5 cells wrong (X wrong, . right):\n  .....\n  .....\n  ....X");
  }

  @Test
  void aThresholdIsFoundToTheCell() {
    Body body = when(g -> g.k() > 12_345, Gemm::dropLastTerm);

    assertThat(Runs.failure("long-dimension", body::engine).testCase().text())
        .isEqualTo("1x12346x1");
  }

  @Test
  void theMapOfALargeResultIsBounded() {
    Body body = when(g -> true, g -> g.rows(0, 390).multiply());

    CellMap map =
        Verifier.of(body::engine).replay("400x1x90").distinctFailures().get(0).map().orElseThrow();

    assertThat(map.wrongCells()).isBetween(800L, 900L);
    assertThat(map.tiles()).hasSize(40).allMatch(line -> line.size() == 30);
    assertThat(map.tiles().get(38)).containsOnly(0.0);
    assertThat(map.tiles().get(39)).allMatch(share -> share > 0.5);
  }

  @Test
  void anExceptionComesWithTheEnginesFramesAndAsOneLineOfText() {
    Body body =
        g -> {
          throw new IllegalStateException("two\nlines\u001b[31m");
        };

    Failure failure = Runs.failure("small-shapes", body::engine);

    assertThat(failure.message())
        .isEqualTo("exception: java.lang.IllegalStateException: two lines [31m.");
    assertThat(failure.stackTrace())
        .anyMatch(line -> line.contains("FailureTest.java"))
        .noneMatch(line -> line.contains("Runner"));
  }

  @ParameterizedTest
  @EnumSource
  void anUndeclaredStrassenGetsOneFailureThatSaysHowToDeclareIt(NumberType type) {
    Verification result =
        Runs.all(Verifier.of(() -> new Strassen(8, 2, 1).engine(type)).withEffort(Effort.QUICK));

    assertThat(result.checks().stream().flatMap(check -> check.failure().stream()))
        .singleElement()
        .satisfies(
            failure -> {
              assertThat(failure.diagnosis()).isEqualTo(Diagnosis.NORMWISE_ONLY);
              assertThat(failure.message()).contains("errorModel()", "ErrorModel.normwise()");
            });
    assertThat(result.accuracy())
        .filteredOn(accuracy -> accuracy.n() == 64)
        .extracting(Accuracy::withinBound)
        .containsExactly(true, false);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e300, Double.POSITIVE_INFINITY, Double.NaN})
  void aHugeBoundLetsNoWrongResultPass(double factor) {
    Body body = when(g -> g.k() > 100, Gemm::dropLastTerm);
    ErrorModel.Factor any = (m, k, n) -> factor;

    for (var model :
        new ErrorModel[] {ErrorModel.normwise("", any), ErrorModel.approximate("", any)}) {
      Failure failure = Runs.failure("mixed", () -> body.declaring(model));

      assertThat(failure.diagnosis()).isEqualTo(Diagnosis.WRONG_RESULT);
      assertThat(failure.message()).contains("would let wrong results pass");
    }
  }

  @Test
  void aClaimOfMoreExactnessThanTheAlgorithmHasIsRefuted() {
    Failure failure =
        Runs.failure(
            "exact-integers",
            () ->
                new Body.Specimen(new Strassen(2, 3, 1), ErrorModel.normwise()) {
                  @Override
                  protected long exactLimit(NumberType type, int m, int k, int n) {
                    return Long.MAX_VALUE;
                  }
                });

    assertThat(failure.diagnosis()).isEqualTo(Diagnosis.PRECISION_LOST);
    assertThat(failure.testCase().description()).contains("exact limit");
  }

  @Test
  void stateOutsideTheInstanceGivesACaseThatFailsFromAColdStart() {
    var calls = new AtomicInteger();
    Body body = when(g -> calls.incrementAndGet() > 3000, Gemm::dropLastTerm);

    Failure failure = Runs.failure("small-shapes", body::engine);
    calls.set(0);

    assertThat(failure.diagnosis()).isEqualTo(Diagnosis.STATE);
    assertThat(Verifier.of(body::engine).replay(failure.testCase().text()).passed()).isFalse();
  }

  @Test
  void aFailureThatNeverRecursStillFailsAndSaysSo() {
    var calls = new AtomicInteger();
    Body body = when(g -> calls.incrementAndGet() == 50, Gemm::dropLastTerm);

    Failure failure = Runs.failure("small-shapes", body::engine);

    assertThat(failure.diagnosis()).isEqualTo(Diagnosis.INTERMITTENT);
    assertThat(failure.message()).contains("passed when it was run alone");
  }
}
