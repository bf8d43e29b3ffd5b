package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.testkit.specimens.Body.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.ErrorModel;
import org.crossmul.testkit.CheckResult.Status;
import org.crossmul.testkit.specimens.Body;
import org.crossmul.testkit.specimens.Gemm;
import org.crossmul.testkit.specimens.Threaded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifierTest {
  private static final Body SOUND = Gemm::multiply;

  private static final class Recorder implements VerificationListener {
    final List<String> events = new ArrayList<>();
    final LongAdder before = new LongAdder();
    final LongAdder after = new LongAdder();
    long callsAtFailure;

    @Override
    public void checkStarted(Check check, double done) {
      events.add("start " + check.name() + " " + done);
    }

    @Override
    public void checkFinished(CheckResult result, double done) {
      events.add(result.status() + " " + done);
    }

    @Override
    public void beforeCall(TestCase testCase) {
      before.increment();
    }

    @Override
    public void afterCall(TestCase testCase) {
      after.increment();
    }

    @Override
    public void failureFound(Check check, Failure unshrunk) {
      events.add("found");
      callsAtFailure = before.sum();
    }
  }

  @Test
  void theListenerSeesEveryCallAndAFailureBeforeItIsShrunk() {
    var recorder = new Recorder();
    Body faulty = when(g -> g.k() > 5, Gemm::dropLastTerm);

    Verification result =
        Runs.only("small-shapes", Verifier.of(faulty::engine).withListener(recorder));

    assertThat(recorder.events).containsExactly("start small-shapes 0.0", "found", "FAILED 1.0");
    assertThat(recorder.before.sum()).isEqualTo(recorder.after.sum()).isEqualTo(result.calls());
    assertThat(recorder.callsAtFailure).isEqualTo(result.checks().get(0).cases());
    assertThat(result.calls()).isGreaterThan(recorder.callsAtFailure);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2x2x2", "mode=concurrent:callers=3:2x2x2", "mode=watched:2x2x2"})
  void runningOutOfMemoryIsLeftToTheCaller(String text) {
    Body greedy =
        g -> {
          throw new IllegalStateException(new OutOfMemoryError("heap"));
        };

    assertThatThrownBy(() -> Verifier.of(greedy::engine).replay(text))
        .isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void threadCountsReplaceTheOneInTheSpec() {
    Set<Integer> counts = ConcurrentHashMap.newKeySet();
    var engine = new Threaded(t -> g -> run(g, () -> counts.add(t)), 99);
    var catalog = EngineCatalog.empty().with("mine", () -> engine);
    var verifier = Verifier.of(catalog, EngineSpec.parse("mine:threads=12"));

    assertThat(Runs.only("thread-counts", verifier.withEffort(Effort.QUICK)).passed()).isTrue();
    assertThat(counts).containsExactlyInAnyOrder(1, 2, 3, 7);
  }

  private static void run(Gemm call, Runnable first) {
    first.run();
    call.multiply();
  }

  @Test
  void instancesThatTheVerifierMadeAreClosedAndAGivenOneIsNot() {
    var open = new AtomicInteger();
    class Counted extends Body.Specimen {
      Counted() {
        super(when(g -> g.m() > 3, Gemm::dropLastTerm), ErrorModel.componentwise());
        open.incrementAndGet();
      }

      @Override
      public void close() {
        open.decrementAndGet();
      }
    }

    Runs.only("small-shapes", Verifier.of(Counted::new));
    assertThat(open).hasValue(0);
    Runs.only("small-shapes", Verifier.of(new Counted()));
    assertThat(open).hasValue(1);
  }

  @Test
  void whatDoesNotFitTheTimeIsReportedAsLeftOut() {
    Verification result = Verifier.of(SOUND::engine).run(List.of(Runs.named("index-overflow")), 0);

    CheckResult check = result.checks().get(0);
    assertThat(check.status()).isEqualTo(Status.LEFT_OUT);
    assertThat(check.casesLeftOut()).isEqualTo(2);
    assertThat(check.leftOut().orElseThrow())
        .contains("2 of 2 cases", "2048x1024x2048", "thorough");
  }

  @Test
  void anOrientationIsNotLeftOutToSaveTime() {
    Body faulty = when(g -> g.m() * g.k() > 50_000 && g.a().colStride() > 1, Gemm::dropLastTerm);
    Verifier quick = Verifier.of(faulty::engine).withEffort(Effort.QUICK);

    assertThat(quick.run(List.of(Runs.named("orientations")), 0).distinctFailures())
        .extracting(Failure::diagnosis)
        .containsExactly(Diagnosis.LAYOUT);
  }

  @Test
  void theAccuracySeriesHasBothKindsOfInputAtEachSize() {
    List<Accuracy> series = Runs.only("accuracy", Verifier.of(SOUND::engine)).accuracy();

    assertThat(series)
        .filteredOn(accuracy -> accuracy.input() == Accuracy.Input.BADLY_SCALED)
        .extracting(Accuracy::n)
        .containsExactly(4, 8, 16, 32, 64, 128, 256, 512);
    assertThat(series)
        .hasSize(16)
        .allSatisfy(
            accuracy -> {
              assertThat(accuracy.declaredBound()).isEqualTo((accuracy.k() + 2) * 0x1p-53);
              assertThat(accuracy.boundedError()).isBetween(1e-17, 1e-15);
            });
  }
}
