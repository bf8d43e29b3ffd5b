package org.crossmul.testkit.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crossmul.testkit.Check;
import org.crossmul.testkit.CheckResult;
import org.crossmul.testkit.Clause;
import org.crossmul.testkit.Diagnosis;
import org.crossmul.testkit.Failure;
import org.crossmul.testkit.TestCase;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Formats;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.SupportedShapes;
import org.crossmul.testkit.internal.suites.CaseMover;
import org.jspecify.annotations.Nullable;

/** Judges which shapes an engine takes. One that declines none has no such check. */
public final class SupportsCheck {
  public static final Check CHECK =
      new Check(
          "supports",
          "the engine declines shapes, so it is verified for some shapes only",
          Clause.PRODUCT);

  /** The squares of the powers of two from 64 to 2048 are just enough. */
  private static final int LEAST_SHAPES = 6;

  /** One of them must have as many terms as this. */
  private static final ProductShape NOT_TINY = ProductShape.cube(16);

  private final SupportedShapes shapes;
  private long declined;
  private long moved;
  private @Nullable ProductShape smallest;
  private @Nullable ProductShape largest;

  SupportsCheck(SupportedShapes shapes) {
    this.shapes = shapes;
  }

  /** Notes what became of one check's cases. */
  void count(CaseMover mover) {
    declined += mover.declined();
    moved += mover.moved();
  }

  /** Notes a shape that the engine was called on. */
  void ran(ProductShape shape) {
    if (!shape.isEmpty()) {
      smallest = smallest == null || shape.terms() < smallest.terms() ? shape : smallest;
      largest = largest == null || shape.terms() > largest.terms() ? shape : largest;
    }
  }

  /** Returns the result; {@code complete} says whether every other check had its turn. */
  Optional<CheckResult> result(boolean complete) {
    return shapes
        .declined()
        .map(
            example -> {
              Optional<Failure> failure =
                  exception().or(() -> shortage(complete).map(why -> tooFew(example, why)));
              var status =
                  failure.isPresent() ? CheckResult.Status.FAILED : CheckResult.Status.PASSED;
              var leftOut =
                  Optional.of(description(example)).filter(text -> shapes.thrown().isEmpty());
              return new CheckResult(CHECK, status, moved, declined - moved, leftOut, failure, 0);
            });
  }

  private String description(ProductShape example) {
    String ran =
        smallest == null || largest == null
            ? ""
            : Formats.format("; it ran on shapes from %s to %s", smallest, largest);
    return Formats.format(
        "the shapes that the engine declines, such as %s: %d cases were moved to shapes that it takes, and %d dropped%s",
        example, moved, declined - moved, ran);
  }

  private Optional<Failure> exception() {
    return shapes
        .thrown()
        .map(
            thrown ->
                new FailingScenario(
                        plain(thrown.shape()), StackTraces.observeInSupports(thrown.cause()))
                    .toFailure(Diagnosis.EXCEPTION, ""));
  }

  /** Returns why the shapes are too few for a pass, if they are. */
  private Optional<String> shortage(boolean complete) {
    List<ProductShape> taken = shapes.survey().examples();
    if (taken.isEmpty()) {
      return Optional.of("no shape was found that it takes, unless an empty one");
    }
    if (taken.size() < LEAST_SHAPES) {
      return Optional.of(
          "it was found to take only "
              + taken.stream().map(ProductShape::toString).collect(Collectors.joining(", ")));
    }
    if (taken.stream().allMatch(shape -> shape.terms() < NOT_TINY.terms())) {
      return Optional.of("it was found to take only tiny shapes");
    }
    return complete && largest == null
        ? Optional.of("even " + taken.get(0) + " is too large for the time of this effort")
        : Optional.empty();
  }

  private static Failure tooFew(ProductShape example, String why) {
    Diagnosis diagnosis = Diagnosis.TOO_FEW_SHAPES;
    String message =
        Formats.format(
            "%s: %s. To pass, supports() must take at least %d shapes that are not empty, one of them as large as %s.",
            diagnosis.summary(), why, LEAST_SHAPES, NOT_TINY);
    return new Failure(
        diagnosis,
        message,
        new TestCase(plain(example)),
        Optional.empty(),
        Optional.empty(),
        List.of());
  }

  private static Scenario plain(ProductShape shape) {
    return Scenario.of(CallSpec.plain(shape));
  }
}
