package org.crossmul.harness.plan;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Verdict.Termination;
import org.jspecify.annotations.Nullable;

/**
 * What an implementation reports about itself.
 *
 * @param operations the variants that a provider or textbook method offers; an engine has all of
 *     its type
 * @param incomplete whether it lacks an option that it needs
 * @param defect why it has failed before any check
 */
public record EngineInfo(
    Engine engine,
    List<Option> options,
    Set<String> operations,
    boolean incomplete,
    @Nullable Defect defect,
    Restriction restriction)
    implements Serializable {

  /** Makes one for an implementation that declines no shape. */
  public EngineInfo(
      Engine engine,
      List<Option> options,
      Set<String> operations,
      boolean incomplete,
      @Nullable Defect defect) {
    this(engine, options, operations, incomplete, defect, Restriction.NONE);
  }

  /** One option; {@code defaultValue} is null if it is required. */
  public record Option(String key, @Nullable String defaultValue, String description)
      implements Serializable {}

  /** An invalid scheme, or code that threw or ended its worker while it was set up. */
  public record Defect(String message, @Nullable Termination termination) implements Serializable {}

  /** Returns whether it takes part in this operation. */
  boolean supports(String operation) {
    return engine.type() == Results.typeOf(operation)
        && refusal(operation).isEmpty()
        && (engine.kind() == Engine.Kind.MULTIPLICATION || operations.contains(operation));
  }

  /**
   * Returns why it takes no part in this operation, if that is a reduction and it declines shapes.
   */
  Optional<String> refusal(String operation) {
    return Optional.ofNullable(restriction.example())
        .filter(
            shape -> engine.type() == Results.typeOf(operation) && !Results.isProduct(operation))
        .map(
            shape ->
                "%s declines some shapes, such as %s, and the reductions need every shape"
                    .formatted(engine.name(), shape));
  }
}
