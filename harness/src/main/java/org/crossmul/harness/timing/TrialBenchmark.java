package org.crossmul.harness.timing;

import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The one JMH benchmark. It repeats whichever call {@link JmhLoop} has set for the iteration. */
@State(Scope.Thread)
public class TrialBenchmark {
  /** JMH makes this class by reflection, on the thread that runs the iteration. */
  static final ThreadLocal<Runnable> NEXT = new ThreadLocal<>();

  private Runnable call = () -> {};

  /**
   * Its result goes to memory that is checked afterwards, so no work can be left out. It is not
   * inlined, so that the engine's code is the same however JMH's loop happens to be compiled.
   */
  @Benchmark
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  public void call() {
    call.run();
  }

  @Setup(Level.Iteration)
  public void beginIteration() {
    call = Objects.requireNonNull(NEXT.get());
  }

  /** Lets go of the operands, which may fill much of the heap. */
  @TearDown(Level.Iteration)
  public void endIteration() {
    call = () -> {};
  }
}
