package org.crossmul.harness.operations.derived;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.discovery.Causes;
import org.crossmul.harness.operations.Trial;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.ReductionException;
import org.crossmul.reductions.SingularMatrixException;
import org.jspecify.annotations.Nullable;

/**
 * One contender at one exercise, for timing or for verification. It decides whose fault an
 * exception is: the contender's, its input's or nobody's.
 */
final class Attempt implements Trial {
  private final String operation;
  private final Subject subject;
  private final Function<Subject, Exercise<?>> maker;
  private final boolean given;
  private @Nullable Exercise<?> exercise;
  private @Nullable RuntimeException thrown;
  private Supplier<Grade> fetched =
      () -> {
        throw new IllegalStateException("no result was fetched");
      };

  /** The case says nothing about the contender. */
  static final class Unjudged extends UsageException {
    private static final long serialVersionUID = 1;

    Unjudged(String why) {
      super(why);
    }
  }

  /** Makes the input and gets the call ready. {@code given} tells that the input is the user's. */
  Attempt(String operation, Subject subject, Function<Subject, Exercise<?>> maker, boolean given) {
    this.operation = operation;
    this.subject = subject;
    this.maker = maker;
    this.given = given;
    try {
      exercise = maker.apply(subject);
    } catch (RuntimeException e) {
      thrown = e;
    }
  }

  /** Returns why an engine's declarations alone rule an exercise out, if they do. */
  static Optional<String> lackOfRoom(Subject subject, Function<Subject, Exercise<?>> maker) {
    try (PreparedCall<?> call = maker.apply(subject.standIn()).call()) {
      call.run();
      return Optional.empty();
    } catch (InexactEngineException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (ReductionException ofTheInput) {
      return Optional.empty();
    }
  }

  /** The first exception is kept for the grade, and ends the work. */
  @Override
  public void run() {
    if (exercise != null && thrown == null) {
      try {
        exercise.call().run();
      } catch (RuntimeException e) {
        thrown = e;
      }
    }
  }

  /** Fetches the result from the contender, and returns the work of judging it. */
  Supplier<Grade> collect() {
    if (exercise != null && thrown == null) {
      try {
        return exercise.collect();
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
    try (Attempt sound = new Attempt(operation, subject.standIn(), maker, true)) {
      sound.run();
      return sound.collect().get().fault().isPresent();
    }
  }

  private Grade judge(RuntimeException e) {
    if (e instanceof InexactEngineException) {
      lackOfRoom(subject, maker)
          .ifPresent(
              why -> {
                throw new Unjudged(why);
              });
      return Grade.Wrong.threw(e);
    }
    boolean refusedAsSingular =
        subject.isLibrary()
            ? e instanceof ArithmeticException
            : e instanceof SingularMatrixException;
    if (given && (refusedAsSingular || e instanceof ReductionException)) {
      throw new UsageException(
          operation + " cannot take --matrices: " + Causes.oneLine(String.valueOf(e.getMessage())),
          e);
    }
    return refusedAsSingular && exercise != null && exercise.singular().getAsBoolean()
        ? Grade.right()
        : Grade.Wrong.threw(e);
  }

  @Override
  public void close() {
    if (exercise != null) {
      exercise.call().close();
    }
  }
}
