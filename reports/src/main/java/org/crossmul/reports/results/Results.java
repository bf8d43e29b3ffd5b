package org.crossmul.reports.results;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * Everything that one run, or a merge of several, found. The lists keep the order of the plan, and
 * refer to environments by {@link Environment#id}, and to engines by {@link Engine#name} and the
 * {@linkplain #typeOf type of the operation}.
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

  /** The operation of a float64 product. Only products have GFLOPS and an error bound. */
  public static final String MULTIPLY = "multiply";

  /** The operation of a float32 product. */
  public static final String MULTIPLY_FLOAT32 = "multiply-float32";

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

  /** Returns whether an operation is a product, in either type. */
  public static boolean isProduct(String operation) {
    return operation.equals(product(typeOf(operation)));
  }

  /** Returns the type of the engines that run an operation. */
  public static Engine.Type typeOf(String operation) {
    return operation.equals(MULTIPLY_FLOAT32) ? Engine.Type.FLOAT32 : Engine.Type.FLOAT64;
  }

  /** Returns the operation of a product in this type. */
  public static String product(Engine.Type type) {
    return switch (type) {
      case FLOAT64 -> MULTIPLY;
      case FLOAT32 -> MULTIPLY_FLOAT32;
    };
  }

  /** Returns the engine of this name. If there is one of each type, it is the float64 engine. */
  public Optional<Engine> engine(String name) {
    return engine(name, Engine.Type.FLOAT64).or(() -> engine(name, Engine.Type.FLOAT32));
  }

  /** Returns the engine of this name and type. */
  public Optional<Engine> engine(String name, Engine.Type type) {
    return engines.stream()
        .filter(engine -> engine.name().equals(name) && engine.type() == type)
        .findFirst();
  }

  /** Returns the engine of this name that has the type of this operation. */
  public Optional<Engine> engine(String name, String operation) {
    return engine(name, typeOf(operation));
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
