package org.crossmul.harness.operation.check;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.LibraryException;
import org.crossmul.harness.operation.Trial;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.ReductionException;
import org.crossmul.reductions.RestrictedEngineException;
import org.crossmul.reductions.SingularMatrixException;
import org.jspecify.annotations.Nullable;

/**
 * One implementation on one input, for timing or for verification. It decides whose fault an
 * exception is: the implementation's, its input's or nobody's.
 */
final class ReductionTrial implements Trial {
  private final String operation;
  private final Implementation implementation;
  private final Function<Implementation, CheckedCall<?>> maker;
  private final boolean given;
  private final double prepareSeconds;
  private @Nullable CheckedCall<?> checked;
  private @Nullable RuntimeException thrown;
  private Supplier<Outcome> fetched =
      () -> {
        throw new IllegalStateException("no result was fetched");
      };

  /** The case says nothing about the implementation. */
  static final class Undecided extends UsageException {
    private static final long serialVersionUID = 1;

    Undecided(String why) {
      super(why);
    }
  }

  /** Makes the input and gets the call ready. {@code given} tells that the input is the user's. */
  ReductionTrial(
      String operation,
      Implementation implementation,
      Function<Implementation, CheckedCall<?>> maker,
      boolean given) {
    this.operation = operation;
    this.implementation = implementation;
    this.maker = maker;
    this.given = given;
    try {
      checked = maker.apply(implementation);
    } catch (RuntimeException e) {
      thrown = e;
    }
    prepareSeconds =
        implementation instanceof Implementation.Provider provider ? provider.prepareSeconds() : 0;
  }

  /** Returns why an engine's declarations alone rule a call out, if they do. */
  static Optional<String> refusalByDeclarations(
      Implementation implementation, Function<Implementation, CheckedCall<?>> maker) {
    try (PreparedCall<?> call = maker.apply(plainEngineLike(implementation)).call()) {
      call.run();
      return Optional.empty();
    } catch (InexactEngineException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (ReductionException ofTheInput) {
      return Optional.empty();
    }
  }

  /**
   * A correct engine that declares what this one does. What it fails at is not this one's fault.
   */
  private static Implementation plainEngineLike(Implementation implementation) {
    var plain =
        new PlainEngine(
            implementation instanceof Implementation.Engine ? implementation.engine() : null);
    return new Implementation.Engine(plain, EngineCatalog.empty(), EngineSpec.parse("plain"));
  }

  /** The first exception is kept for the outcome, and ends the work. */
  @Override
  public void run() {
    if (checked != null && thrown == null) {
      try {
        checked.call().run();
      } catch (RuntimeException e) {
        thrown = e;
      }
    }
  }

  /** Fetches the result from the implementation, and returns the work of judging it. */
  Supplier<Outcome> collect() {
    if (checked != null && thrown == null) {
      try {
        return checked.collect();
      } catch (RuntimeException e) {
        thrown = e;
      }
    }
    RuntimeException e = Objects.requireNonNull(thrown);
    return () -> judge(e);
  }

  @Override
  public double prepareSeconds() {
    return prepareSeconds;
  }

  @Override
  public boolean hasOwnPreparation() {
    return implementation instanceof Implementation.Provider;
  }

  @Override
  public void fetch() {
    fetched = collect();
  }

  @Override
  public void rethrow() {
    if (thrown != null) {
      throw LibraryException.unwrap(thrown) instanceof RuntimeException own ? own : thrown;
    }
  }

  /** Shows the input, or returns an empty text. */
  String input() {
    return checked == null ? "" : checked.input().get();
  }

  @Override
  public Optional<String> fault() {
    Outcome outcome = fetched.get();
    if (outcome instanceof Outcome.OutOfRange range) {
      throw new Undecided("the timed result cannot be checked: " + range.why());
    }
    Optional<String> fault = outcome.fault();
    if (fault.isEmpty() && thrown != null) {
      throw new Undecided(
          "a timed input is singular; run again, with another seed if you gave one");
    }
    return fault.filter(unused -> !failsOnAnyEngine());
  }

  /** Whether the user's input, such as one whose pivots grow, makes a sound engine fail as well. */
  boolean failsOnAnyEngine() {
    if (!given || thrown != null) {
      return false;
    }
    try (ReductionTrial sound = ranOnPlainEngine()) {
      return sound.collect().get().fault().isPresent();
    }
  }

  /** A wrong engine can make the user's matrix look singular, so its word alone is not taken. */
  private boolean throwsOnAnyEngine() {
    if (implementation instanceof Implementation.Engine own
        && own.loaded() instanceof PlainEngine) {
      return true;
    }
    try (ReductionTrial sound = ranOnPlainEngine()) {
      return sound.thrown != null;
    }
  }

  private ReductionTrial ranOnPlainEngine() {
    var sound = new ReductionTrial(operation, plainEngineLike(implementation), maker, true);
    sound.run();
    return sound;
  }

  private Outcome judge(RuntimeException e) {
    if (e instanceof RestrictedEngineException) {
      throw new Undecided(String.valueOf(e.getMessage()));
    }
    if (e instanceof InexactEngineException) {
      refusalByDeclarations(implementation, maker)
          .ifPresent(
              why -> {
                throw new Undecided(why);
              });
      return Outcome.Wrong.threw(e);
    }
    // Each library has its own exception for a singular matrix.
    boolean rightlyRefused =
        (e instanceof LibraryException || e instanceof SingularMatrixException)
            && checked != null
            && checked.singular().getAsBoolean();
    Throwable cause = LibraryException.unwrap(e);
    if (given && (rightlyRefused || (e instanceof ReductionException && throwsOnAnyEngine()))) {
      String why = Objects.requireNonNullElse(cause.getMessage(), "the matrix is singular");
      throw new UsageException(operation + " cannot take --matrices: " + ErrorText.oneLine(why), e);
    }
    if (rightlyRefused) {
      return Outcome.right();
    }
    Outcome.Wrong wrong = Outcome.Wrong.threw(cause);
    return e instanceof LibraryException ? new Outcome.Refused(wrong.why(), wrong.stack()) : wrong;
  }

  @Override
  public void close() {
    if (checked != null) {
      checked.call().close();
    }
  }
}
