package org.crossmul.harness.plan;

import com.sun.management.OperatingSystemMXBean;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.reports.results.Environment;

/**
 * A JVM that engines run on, as it sees itself and the machine.
 *
 * @param heapBytes the most heap that one of its workers may use
 */
public record Platform(Jvm jvm, Environment environment, long heapBytes) {
  /** Asks {@code worker}, which runs on {@code jvm}. */
  public static Platform of(Jvm jvm, Worker worker) {
    try {
      Facts facts = worker.call(new Inspect());
      return new Platform(jvm, facts.environment(), facts.heapBytes());
    } catch (WorkerFailure e) {
      throw new IllegalStateException("a worker without plugins failed: " + e.reason(), e);
    }
  }

  Platform withId(String id) {
    return new Platform(jvm, environment.withId(id), heapBytes);
  }

  private record Facts(Environment environment, long heapBytes) implements Serializable {}

  private record Inspect() implements Task<Facts> {
    @Override
    public Facts run(WorkerContext context) {
      var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
      Runtime runtime = Runtime.getRuntime();
      Environment environment =
          new Environment(
              "JDK " + Runtime.version().feature(),
              CpuName.find().orElse(system.getArch()),
              runtime.availableProcessors(),
              system.getTotalMemorySize(),
              system.getName() + " " + system.getVersion() + " " + system.getArch(),
              System.getProperty("java.vm.name"),
              System.getProperty("java.version"),
              List.of(),
              null,
              List.of());
      return new Facts(environment, runtime.maxMemory());
    }
  }
}
