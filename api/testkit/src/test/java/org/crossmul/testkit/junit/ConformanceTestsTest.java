package org.crossmul.testkit.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.stream.Stream;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.Verifier;
import org.crossmul.testkit.specimens.Body;
import org.crossmul.testkit.specimens.Gemm;
import org.crossmul.testkit.specimens.ValueFaults;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class ConformanceTestsTest {
  private static Verifier quick(Body body) {
    return Verifier.of(body::engine).withEffort(Effort.QUICK);
  }

  private static Throwable outcome(Stream<DynamicTest> tests, String check) {
    DynamicTest test =
        tests.filter(t -> t.getDisplayName().startsWith(check + ":")).findFirst().orElseThrow();
    return catchThrowable(test.getExecutable()::execute);
  }

  @Test
  void eachCheckIsATestThatPassesFailsOrIsSkipped() {
    Body neverScales = g -> g.withBeta(g.k() == 0 ? 1 : g.beta()).multiply();

    List<DynamicTest> tests = ConformanceTests.of(quick(neverScales)).toList();

    assertThat(tests).hasSameSizeAs(Verifier.checks());
    assertThat(outcome(tests.stream(), "small-shapes")).isNull();
    assertThat(outcome(tests.stream(), "zero-scalars"))
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContainingAll("clause 2", "replay: 1x0x1");
    assertThat(outcome(tests.stream(), "index-overflow")).isInstanceOf(TestAbortedException.class);
  }

  @Test
  void aWarningFailsOnlyTheStrictTests() {
    Verifier verifier = quick(Body.when(g -> g.terms() < 10_000, ValueFaults::skipZerosOfA));

    assertThat(outcome(ConformanceTests.of(verifier), "nan"))
        .isInstanceOf(TestAbortedException.class);
    assertThat(outcome(ConformanceTests.strict(verifier), "nan"))
        .isInstanceOf(AssertionFailedError.class);
  }

  @Test
  void oneCaseBecomesOneTest() throws Throwable {
    Body body = Body.when(g -> g.m() == 5, Gemm::dropLastTerm);

    ConformanceTests.replay(body::engine, "4x2x3").getExecutable().execute();
    assertThatThrownBy(ConformanceTests.replay(body::engine, "5x2x3").getExecutable()::execute)
        .hasMessageStartingWith("wrong result: C[4,2]");
  }

  @Test
  void aFloatEngineIsReplayedOnFloats() {
    Body faulty = Gemm::dropLastTerm;
    var test =
        ConformanceTests.replay(() -> faulty.engine(NumberType.FLOAT32), "1x1x1,values=real");

    assertThatThrownBy(test.getExecutable()::execute)
        .hasMessageContaining("expected -0.046057586 ");
  }
}
