package org.crossmul.harness.timing;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.effort.SamplingPlan;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.WorkerContext;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.CompilerHints;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * The loop that times every call: one JMH run that lasts as long as its worker, which is the fork.
 * Its iterations happen one at a time, when they are asked for.
 */
public final class JmhLoop {

  /** Each iteration's result, or whatever ended the run. */
  private final BlockingQueue<Supplier<Iteration>> outcomes = new LinkedBlockingQueue<>();

  private final Heartbeat heartbeat;

  /** False at first, and after a call has thrown, which ends JMH's run. */
  private boolean running;

  /** One iteration: the mean seconds of its calls, and their number. */
  record Iteration(double seconds, long calls) {}

  private JmhLoop(Heartbeat heartbeat) {
    this.heartbeat = heartbeat;
  }

  /** Returns the loop of this worker. */
  static JmhLoop in(WorkerContext context) {
    return context.keep(JmhLoop.class, JmhLoop.class, () -> new JmhLoop(context.heartbeat()));
  }

  /** Returns {@code jvm} with the flags that this loop needs, JMH's compiler hints among them. */
  public static Jvm prepare(Jvm jvm) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                // JMH's lock is machine-wide, and forks take turns anyway.
                "-Djmh.ignoreLock=true",
                "-Djmh.executor=CUSTOM",
                "-Djmh.executor.class=" + IterationQueue.class.getName(),
                "-XX:CompileCommand=quiet"));
    CompilerHints.defaultList().get().forEach(hint -> flags.add("-XX:CompileCommand=" + hint));
    // JMH reads field offsets with Unsafe. Unlike the option, the property is harmless on JDK 17.
    return jvm.withFlags(flags).withLastFlag("-Dsun.misc.unsafe.memory.access=allow");
  }

  /** Repeats {@code call} for one iteration, on this thread, and throws whatever it throws. */
  Iteration iterate(Runnable call) {
    // A plugin may have left this thread interrupted.
    Thread.interrupted();
    if (!running) {
      IterationQueue.clear();
      Thread control = new Thread(this::control, "crossmul-jmh");
      control.setDaemon(true);
      control.start();
    }
    running = false;
    TrialBenchmark.NEXT.set(call);
    heartbeat.enter("");
    try {
      IterationQueue.take().run();
      Iteration iteration = outcomes.take().get();
      running = true;
      return iteration;
    } catch (InterruptedException e) {
      throw new IllegalStateException("the timing thread was interrupted", e);
    } finally {
      heartbeat.leave();
      TrialBenchmark.NEXT.remove();
    }
  }

  private void control() {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(TrialBenchmark.class.getName()))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(0)
            .threads(1)
            // With this, JMH starts an iteration's timer only once the iteration has begun.
            .syncIterations(true)
            .warmupIterations(0)
            .measurementIterations(Integer.MAX_VALUE)
            .measurementTime(TimeValue.milliseconds(SamplingPlan.TURN.toMillis()))
            // JMH could only interrupt; the harness ends a worker that overruns.
            .timeout(TimeValue.days(365))
            .shouldFailOnError(true)
            .build();
    try {
      new Runner(options, listener()).runSingle();
    } catch (RunnerException | RuntimeException | LinkageError e) {
      // If JMH failed before any iteration, the worker's thread is still waiting for one.
      IterationQueue.add(() -> {});
      outcomes.add(
          () -> {
            throw whatTheCallThrew(e);
          });
    }
  }

  /** JMH tells only its output format of each iteration. The format's other methods print. */
  private OutputFormat listener() {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getName().equals("iterationResult")) {
            IterationResult result = (IterationResult) arguments[arguments.length - 1];
            var iteration =
                new Iteration(
                    result.getPrimaryResult().getScore(), result.getMetadata().getMeasuredOps());
            outcomes.add(() -> iteration);
          }
          return null;
        };
    return (OutputFormat)
        Proxy.newProxyInstance(
            OutputFormat.class.getClassLoader(), new Class<?>[] {OutputFormat.class}, handler);
  }

  private static RuntimeException whatTheCallThrew(Throwable e) {
    if (e instanceof LinkageError) {
      return new UsageException(
          "JMH does not load on this JDK (%s); use an older one".formatted(ErrorText.explain(e)));
    }
    Throwable wrapper = Objects.requireNonNullElse(e.getCause(), e);
    Throwable thrown = wrapper.getSuppressed().length > 0 ? wrapper.getSuppressed()[0] : e;
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(thrown);
  }
}
