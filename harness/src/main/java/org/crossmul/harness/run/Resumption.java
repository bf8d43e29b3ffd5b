package org.crossmul.harness.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.Platform;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsException;
import org.crossmul.reports.results.ResultsFile;

/** Decides whether the run in a folder can be continued. */
public final class Resumption {
  private Resumption() {}

  /**
   * Returns the run in {@code folder}, if there is one. A run of another plan, machine or build is
   * refused, and so left as it is: its figures would not belong beside the new ones.
   */
  public static Optional<Results> earlierRun(RunPlan plan, Path folder, Consumer<String> notes)
      throws ResultsException {
    Path file = folder.resolve(ResultsFile.NAME);
    if (!Files.exists(file)) {
      notes.accept("there is no " + file + " to resume, so the run starts afresh");
      return Optional.empty();
    }
    Results earlier = ResultsFile.read(file);
    Optional<String> difference = difference(plan, earlier);
    if (difference.isPresent()) {
      throw new UsageException(
          "%s cannot be resumed: %s.\nRepeat its command (%s), or leave out --resume to start afresh."
              .formatted(file, difference.get(), earlier.run().command()));
    }
    return Optional.of(earlier);
  }

  private static Optional<String> difference(RunPlan plan, Results earlier) {
    if (!earlier.run().plan().equals(plan.fingerprint())) {
      return Optional.of("it has other engines, types, operations, sizes or options");
    }
    if (!Optional.ofNullable(earlier.run().shards()).equals(plan.shard().toRecord())) {
      return Optional.of("it is another shard");
    }
    for (Platform platform : plan.engineSet().platforms()) {
      Environment now = platform.environment();
      if (earlier.environment(now.id()).filter(e -> e.machine().equals(now.machine())).isEmpty()) {
        return Optional.of("it ran on another CPU or JDK");
      }
    }
    for (ConfiguredEngine engine : plan.engines()) {
      Engine now = engine.toRecord();
      if (earlier
          .engine(now.name(), now.type())
          .filter(e -> e.details().equals(now.details()))
          .isEmpty()) {
        return Optional.of(engine.label() + " has changed since");
      }
    }
    return Optional.empty();
  }
}
