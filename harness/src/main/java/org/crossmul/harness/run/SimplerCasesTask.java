package org.crossmul.harness.run;

import java.time.Duration;
import org.crossmul.harness.operation.EngineRef;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.testkit.SimplerCases;
import org.crossmul.testkit.TestCase;
import org.crossmul.testkit.VerificationListener;
import org.crossmul.testkit.Verifier;

/** Replays cases that are simpler than a given one, to see whether one of them ends the worker. */
record SimplerCasesTask(EngineRef ref, int threads, String caseText) implements Task<Boolean> {
  /** The small cases take a second or two. The rest is for a busy machine, and for large cases. */
  private static final Duration TIME = Duration.ofSeconds(15);

  @Override
  public Boolean run(WorkerContext context) {
    Heartbeat heartbeat = context.heartbeat();
    return heartbeat.settingUp(
        () -> {
          replay((Implementation.Engine) ref.load(context.plugins(), threads), heartbeat);
          return true;
        });
  }

  private void replay(Implementation.Engine engine, Heartbeat heartbeat) {
    Verifier verifier =
        Verifier.of(engine.catalog(), ref.type(), engine.spec())
            .withListener(new Announcer(heartbeat));
    var candidates = SimplerCases.of(caseText, engine.loaded()).iterator();
    long start = System.nanoTime();
    while (candidates.hasNext() && System.nanoTime() - start < TIME.toNanos()) {
      verifier.replay(candidates.next());
    }
  }

  private record Announcer(Heartbeat heartbeat) implements VerificationListener {
    @Override
    public void beforeCall(TestCase testCase) {
      heartbeat.enter(testCase.text());
    }

    @Override
    public void afterCall(TestCase testCase) {
      heartbeat.leave();
    }
  }
}
