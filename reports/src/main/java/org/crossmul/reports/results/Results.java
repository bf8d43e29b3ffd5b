package org.crossmul.reports.results;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * Everything that one run, or a merge of several, found. The lists keep the order of the plan, and
 * refer to engines by {@link Engine#name} and to environments by {@link Environment#id}.
 */
public record Results(
    Run run,
    List<Environment> environments,
    List<Engine> engines,
    List<LoadFailure> loadFailures,
    List<Verdict> verdicts,
    List<Accuracy> accuracy,
    List<Timing> timings,
    List<LeafCount> leafCounts)
    implements Serializable {

  /** The name of the one operation that has GFLOPS and an error bound. */
  public static final String MULTIPLY = "multiply";

  /** Copies the lists. */
  public Results {
    environments = List.copyOf(environments);
    engines = List.copyOf(engines);
    loadFailures = List.copyOf(loadFailures);
    verdicts = List.copyOf(verdicts);
    accuracy = List.copyOf(accuracy);
    timings = List.copyOf(timings);
    leafCounts = List.copyOf(leafCounts);
  }

  /** Returns the engine of this name. */
  public Optional<Engine> engine(String name) {
    return engines.stream().filter(engine -> engine.name().equals(name)).findFirst();
  }

  /** Returns the environment of this id. */
  public Optional<Environment> environment(String id) {
    return environments.stream().filter(environment -> environment.id().equals(id)).findFirst();
  }

  /** Returns the verdict on an engine in one operation, if it was verified. */
  public Optional<Verdict> verdict(String engine, String operation) {
    return verdicts.stream()
        .filter(verdict -> verdict.engine().equals(engine) && verdict.operation().equals(operation))
        .findFirst();
  }
}
