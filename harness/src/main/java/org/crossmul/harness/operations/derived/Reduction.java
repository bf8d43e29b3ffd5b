package org.crossmul.harness.operations.derived;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operations.ControlProblems;
import org.crossmul.harness.operations.Implementation;
import org.crossmul.harness.operations.Problem;
import org.crossmul.harness.operations.Trial;
import org.crossmul.harness.operations.Variant;
import org.crossmul.harness.operations.VerifyContext;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;

/**
 * An operation that is built on multiplication, as one row of a table.
 *
 * @param timed the input to time on, which is verified too, up to half its default size
 * @param checks the other series to verify
 */
public record Reduction(String name, InputSpec inputs, CheckSpec timed, List<CheckSpec> checks)
    implements Variant {
  /** The operations whose inputs and results {@link OperationProvider} defines. */
  private static final Set<String> IN_THE_SPI =
      Set.of("lup", "det", "inverse", "solve", "closure", "distances");

  private static final Set<String> ON_GRAPHS = Set.of("closure", "distances");

  /** Small, but above the reductions' base case. */
  private static final int TRIAL_SIZE = 18;

  private static final Pattern CASE = Pattern.compile("([a-z0-9-]+):([0-9]{1,6})");

  @Override
  public List<Shape> defaultSizes(Effort effort) {
    int top = timed.largest();
    IntStream sizes =
        switch (effort) {
          case QUICK -> IntStream.of(top / 8, top / 4, top / 2);
          case DEFAULT -> IntStream.of(top / 8, top / 4, top / 2, top);
          case THOROUGH -> IntStream.of(top / 16, top / 8, top / 4, top / 2, top, 2 * top);
        };
    return sizes.mapToObj(Shape::square).toList();
  }

  @Override
  public void checkSize(Shape shape) {
    inputs.form().check(name, shape);
  }

  @Override
  public Shape sizeOf(List<Matrix> given) {
    return inputs.sizeOf(name, given);
  }

  @Override
  public double bytesNeeded(Shape shape) {
    return inputs.bytes().applyAsDouble(shape);
  }

  /** An engine is refused for what it declares, never for what it computes: that is a failure. */
  @Override
  public Optional<String> refusal(Implementation implementation) {
    if (implementation instanceof Implementation.Library library) {
      return IN_THE_SPI.contains(name) || library.provider() instanceof TextbookMethod
          ? Optional.empty()
          : Optional.of("the SPI defines no inputs and results for a library's " + name);
    }
    return ReductionTrial.lackOfRoom(
        Subject.of(implementation),
        subject -> timed.maker().make(subject, timed.draw(TRIAL_SIZE, 0)));
  }

  @Override
  public Trial prepare(Implementation implementation, Problem problem) {
    boolean given = !problem.given().isEmpty();
    Function<Subject, CheckedCall<?>> maker =
        subject ->
            given
                ? inputs.checked(subject, problem.given())
                : timed
                    .maker()
                    .make(
                        subject,
                        new RandomInput(problem.shape(), new SplittableRandom(problem.seed())));
    return new ReductionTrial(name, Subject.of(implementation), maker, given);
  }

  /**
   * An eighth of each side has a 64th of the cells. A search of a sparse graph has hardly more
   * steps than its answer has cells, so there only work far beyond the timed call's can be told
   * apart.
   */
  @Override
  public ControlProblems controls(Shape shape) {
    Shape small = new Shape(eighth(shape.m()), eighth(shape.k()), eighth(shape.n()));
    return new ControlProblems(
        List.of(small),
        InputSpec.cells(shape) / InputSpec.cells(small),
        ON_GRAPHS.contains(name) ? 3 : 0.25);
  }

  private static int eighth(int side) {
    return (side + 7) / 8;
  }

  @Override
  public String describeCase(String caseText) {
    return find(caseText).map(found -> found.series().describe(found.n())).orElse(caseText);
  }

  @Override
  public void verify(Implementation implementation, VerifyContext verification) {
    new CheckRunner(this, Subject.of(implementation), verification).run();
  }

  /** Every series. The timed one is last, so that its pace forecasts the user's matrices. */
  List<CheckSpec> series() {
    return Stream.concat(checks.stream(), Stream.of(timed.between(1, timed.largest() / 2)))
        .toList();
  }

  record Case(CheckSpec series, int n) {}

  Optional<Case> find(String caseText) {
    Matcher parts = CASE.matcher(caseText);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int n = Integer.parseInt(parts.group(2));
    return series().stream()
        .filter(one -> one.name().equals(parts.group(1)) && one.least() <= n && n <= one.most())
        .findFirst()
        .map(one -> new Case(one, n));
  }
}
