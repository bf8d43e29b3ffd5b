package org.crossmul.testkit;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.internal.cases.CaseText;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.run.EngineSource;
import org.crossmul.testkit.internal.run.TimeBudget;
import org.crossmul.testkit.internal.run.VerifierRun;
import org.crossmul.testkit.internal.suites.Suite;

/**
 * Checks an engine of either number type against the contract of {@link
 * MultiplicationEngine#multiply}.
 *
 * <pre>{@code
 * Verification result = Verifier.of(MyEngine::new).withEffort(Effort.QUICK).run();
 * result.distinctFailures().forEach(failure -> System.out.println(failure.explanation()));
 * }</pre>
 *
 * <p>The engine runs in this JVM: what it throws from {@code multiply} is a failure, but the caller
 * must handle a hang, a crash or an {@link OutOfMemoryError}. A verifier is immutable.
 */
public final class Verifier {
  private final EngineSource source;
  private final Effort effort;
  private final long seed;
  private final VerificationListener listener;

  private Verifier(EngineSource source, Effort effort, long seed, VerificationListener listener) {
    this.source = source;
    this.effort = effort;
    this.seed = seed;
    this.listener = listener;
  }

  private static Verifier of(EngineSource source) {
    return new Verifier(source, Effort.DEFAULT, 1, new VerificationListener() {});
  }

  /** As {@link #of(EngineCatalog, NumberType, EngineSpec)}, in float64. */
  public static Verifier of(EngineCatalog catalog, EngineSpec spec) {
    return of(catalog, NumberType.FLOAT64, spec);
  }

  /** Verifies the engine that {@code spec} names. Instances are loaded and closed as needed. */
  public static Verifier of(EngineCatalog catalog, NumberType type, EngineSpec spec) {
    return of(EngineSource.of(catalog, type, spec));
  }

  /** Verifies the engines that {@code maker} makes, a new one each time, and closes them. */
  public static Verifier of(Supplier<? extends AnyEngine> maker) {
    return of(EngineSource.of(maker, true));
  }

  /**
   * Verifies one instance, and leaves it open. Without new instances, a fault that depends on
   * earlier calls is still found, but its case may not fail when replayed.
   */
  public static Verifier of(MultiplicationEngine engine) {
    return of(EngineSource.of(() -> engine, false));
  }

  /** As {@link #of(MultiplicationEngine)}, in float32. */
  public static Verifier of(FloatEngine engine) {
    return of(EngineSource.of(() -> engine, false));
  }

  /** Returns every check, in the order of a run. */
  public static List<Check> checks() {
    return Arrays.stream(Suite.values()).map(Suite::check).toList();
  }

  /** Returns a verifier with this effort in place of {@link Effort#DEFAULT}. */
  public Verifier withEffort(Effort value) {
    return new Verifier(source, value, seed, listener);
  }

  /** Returns a verifier with this seed in place of 1. The seed and the effort fix the cases. */
  public Verifier withSeed(long value) {
    return new Verifier(source, effort, value, listener);
  }

  /** Returns a verifier that reports its progress to {@code value}. */
  public Verifier withListener(VerificationListener value) {
    return new Verifier(source, effort, seed, value);
  }

  /**
   * Runs every check.
   *
   * @throws org.crossmul.api.EngineException if the engine cannot be loaded
   */
  public Verification run() {
    return run(checks());
  }

  /**
   * Runs some of the {@link #checks}, on the cases that they have in a full run. They share the
   * effort's whole time.
   *
   * @throws IllegalArgumentException if a check is not one of {@link #checks}
   */
  public Verification run(Collection<Check> selected) {
    return run(selected, TimeBudget.secondsFor(effort));
  }

  /** Measures only the errors against n, on the cases that a full run has. */
  public List<Accuracy> accuracy() {
    return run(List.of(Suite.ACCURACY.check())).accuracy();
  }

  /** Runs checks within {@code seconds} in place of the effort's time. */
  Verification run(Collection<Check> selected, double seconds) {
    if (!checks().containsAll(selected)) {
      throw new IllegalArgumentException("a check is not among Verifier.checks(): " + selected);
    }
    var suites = Arrays.stream(Suite.values()).filter(s -> selected.contains(s.check())).toList();
    try (var verifierRun = new VerifierRun(source, effort, listener, seconds)) {
      return verifierRun.run(suites, seed);
    }
  }

  /**
   * Runs one case alone, as a check named {@code replay}. A failure is diagnosed but not shrunk.
   *
   * @param text what {@link TestCase#text} returned
   * @throws IllegalArgumentException if the text is not a case, the engine declines its shape, or
   *     its alpha or beta is outside the range of the engine's type
   * @throws org.crossmul.api.EngineException if the engine cannot be loaded as the case needs it
   */
  public Verification replay(String text) {
    Scenario scenario = CaseText.parse(text);
    try (var verifierRun =
        new VerifierRun(source, effort, listener, TimeBudget.secondsFor(effort))) {
      return verifierRun.replay(scenario);
    }
  }
}
