package org.crossmul.harness.operations.derived;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.discovery.ErrorText;
import org.crossmul.harness.operations.Trial;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.ReductionException;
import org.crossmul.reductions.SingularMatrixException;
import org.jspecify.annotations.Nullable;

/**
 * One implementation at one exercise, for timing or for verification. It decides whose fault an
 * exception is: the implementation's, its input's or nobody's.
 */
final class ReductionTrial implements Trial {
  private final String operation;
  private final Subject subject;
  private final Function<Subject, CheckedCall<?>> maker;
  private final boolean given;
  private @Nullable CheckedCall<?> checked;
  private @Nullable RuntimeException thrown;
  private Supplier<Outcome> fetched =
      () -> {
        throw new IllegalStateException("no result was fetched");
      };

  /** The case says nothing about the implementation. */
  static final class Unjudged extends UsageException {
    private static final long serialVersionUID = 1;

    Unjudged(String why) {
      super(why);
    }
  }

  /** Makes the input and gets the call ready. {@code given} tells that the input is the user's. */
  ReductionTrial(
      String operation, Subject subject, Function<Subject, CheckedCall<?>> maker, boolean given) {
    this.operation = operation;
    this.subject = subject;
    this.maker = maker;
    this.given = given;
    try {
      checked = maker.apply(subject);
    } catch (RuntimeException e) {
      thrown = e;
    }
  }

  /** Returns why an engine's declarations alone rule an exercise out, if they do. */
  static Optional<String> lackOfRoom(Subject subject, Function<Subject, CheckedCall<?>> maker) {
    try (PreparedCall<?> call = maker.apply(subject.standIn()).call()) {
      call.run();
      return Optional.empty();
    } catch (InexactEngineException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (ReductionException ofTheInput) {
      return Optional.empty();
    }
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
    return subject.prepareSeconds();
  }

  @Override
  public boolean hasOwnPreparation() {
    return subject.isLibrary();
  }

  @Override
  public void fetch() {
    fetched = collect();
  }

  @Override
  public void rethrow() {
    if (thrown != null) {
      throw thrown;
    }
  }

  @Override
  public Optional<String> fault() {
    Optional<String> fault = fetched.get().fault();
    if (fault.isEmpty() && thrown != null) {
      throw new Unjudged("a timed input is singular; run again, with another seed if you gave one");
    }
    return fault.filter(unused -> !defeatsTheMethod());
  }

  /** Whether the user's input, such as one whose pivots grow, makes a sound engine fail as well. */
  boolean defeatsTheMethod() {
    if (!given || thrown != null) {
      return false;
    }
    try (ReductionTrial sound = new ReductionTrial(operation, subject.standIn(), maker, true)) {
      sound.run();
      return sound.collect().get().fault().isPresent();
    }
  }

  private Outcome judge(RuntimeException e) {
    if (e instanceof InexactEngineException) {
      lackOfRoom(subject, maker)
          .ifPresent(
              why -> {
                throw new Unjudged(why);
              });
      return Outcome.Wrong.threw(e);
    }
    boolean refusedAsSingular =
        subject.isLibrary()
            ? e instanceof ArithmeticException
            : e instanceof SingularMatrixException;
    if (given && (refusedAsSingular || e instanceof ReductionException)) {
      throw new UsageException(
          operation
              + " cannot take --matrices: "
              + ErrorText.oneLine(String.valueOf(e.getMessage())),
          e);
    }
    return refusedAsSingular && checked != null && checked.singular().getAsBoolean()
        ? Outcome.right()
        : Outcome.Wrong.threw(e);
  }

  @Override
  public void close() {
    if (checked != null) {
      checked.call().close();
    }
  }
}
