package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.specimens.CallerFaults;
import org.crossmul.testkit.specimens.Fault;
import org.crossmul.testkit.specimens.MemoryFaults;
import org.crossmul.testkit.specimens.ShapeFaults;
import org.crossmul.testkit.specimens.ValueFaults;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FaultyEnginesTest {
  static Stream<Fault> faults() {
    return Stream.concat(shapeAndValueFaults(), memoryAndCallerFaults());
  }

  static Stream<Fault> shapeAndValueFaults() {
    return Stream.of(ShapeFaults.all(), ValueFaults.withScalars(), ValueFaults.withValues())
        .flatMap(List::stream);
  }

  static Stream<Fault> memoryAndCallerFaults() {
    return Stream.of(MemoryFaults.all(), CallerFaults.all()).flatMap(List::stream);
  }

  @ParameterizedTest
  @MethodSource("shapeAndValueFaults")
  @Execution(ExecutionMode.CONCURRENT)
  void eachShapeOrValueFaultIsCaught(Fault fault) {
    assertCaughtForTheRightReasonAndReplayed(fault, NumberType.FLOAT64);
  }

  /** One at a time, since a race needs the processors to itself. */
  @ParameterizedTest
  @MethodSource("memoryAndCallerFaults")
  void eachMemoryOrCallerFaultIsCaught(Fault fault) {
    assertCaughtForTheRightReasonAndReplayed(fault, NumberType.FLOAT64);
  }

  @ParameterizedTest
  @MethodSource("faults")
  @Tag("slow")
  void eachFaultIsCaughtInFloat32(Fault fault) {
    assertCaughtForTheRightReasonAndReplayed(fault, NumberType.FLOAT32);
  }

  private static void assertCaughtForTheRightReasonAndReplayed(Fault fault, NumberType type) {
    Supplier<AnyEngine> maker = () -> fault.maker().apply(type);

    Failure failure = Runs.failure(fault.check(), maker);
    Verification replay = Verifier.of(maker).replay(failure.testCase().text());

    String context =
        type + ": " + fault.name() + "\n" + failure.testCase() + "\n" + failure.explanation();
    assertThat(failure.diagnosis()).as(context).isEqualTo(fault.diagnosis());
    assertThat(replay.distinctFailures())
        .as(context)
        .extracting(Failure::diagnosis)
        .containsExactly(fault.diagnosis());
    assertThat(replay.passed()).isEqualTo(fault.diagnosis().isWarning());
  }

  @ParameterizedTest
  @EnumSource
  void eachKindHasAtLeastTwoSpecimens(Fault.Kind kind) {
    assertThat(faults().filter(fault -> fault.kind() == kind)).hasSizeGreaterThanOrEqualTo(2);
  }
}
