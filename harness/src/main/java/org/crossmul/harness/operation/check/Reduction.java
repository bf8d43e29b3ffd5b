package org.crossmul.harness.operation.check;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.operation.ControlProblems;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.Trial;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;

/**
 * A variant that is built on multiplication.
 *
 * @param timed the input to time on, which is verified too, up to half its default size
 * @param checks the other checks
 * @param inSpi whether {@code OperationProvider} defines its inputs and results, so that a library
 *     can offer it
 * @param leastShare see {@link ControlProblems}
 */
public record Reduction(
    String name,
    InputSpec inputs,
    CheckSpec timed,
    List<CheckSpec> checks,
    boolean inSpi,
    double leastShare,
    int warmUpInputs)
    implements Variant {

  /** Small, but above the reductions' base case. */
  private static final int TRIAL_SIZE = 18;

  private static final Pattern CASE = Pattern.compile("([a-z0-9-]+):([0-9]{1,6})");

  public Reduction(String name, InputSpec inputs, CheckSpec timed, List<CheckSpec> checks) {
    this(name, inputs, timed, checks, false, ControlProblems.USUAL_SHARE, 1);
  }

  /** Returns this reduction with further checks. */
  public Reduction with(List<CheckSpec> more) {
    return new Reduction(
        name,
        inputs,
        timed,
        Stream.concat(checks.stream(), more.stream()).toList(),
        inSpi,
        leastShare,
        warmUpInputs);
  }

  /** Returns this reduction, open to a library's own implementation. */
  public Reduction definedInSpi() {
    return new Reduction(name, inputs, timed, checks, true, leastShare, warmUpInputs);
  }

  @Override
  public List<Shape> defaultSizes(Effort effort) {
    return EffortDefaults.of(effort)
        .reductionSizes(timed.largest())
        .mapToObj(Shape::square)
        .toList();
  }

  @Override
  public void checkSize(Shape shape) {
    inputs.shapes().check(name, shape);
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
    if (implementation instanceof Implementation.Engine) {
      return ReductionTrial.refusalByDeclarations(
          implementation, plain -> timed.maker().make(plain, timed.input(TRIAL_SIZE, 0, 0)));
    }
    return inSpi || implementation instanceof Implementation.Textbook
        ? Optional.empty()
        : Optional.of("the SPI defines no inputs and results for a library's " + name);
  }

  @Override
  public Trial prepare(Implementation implementation, Problem problem) {
    boolean given = !problem.given().isEmpty();
    Function<Implementation, CheckedCall<?>> maker =
        one ->
            given
                ? inputs.prepare(one, problem.given())
                : timed
                    .maker()
                    .make(
                        one,
                        new RandomInput(problem.shape(), new SplittableRandom(problem.seed())));
    return new ReductionTrial(name, implementation, maker, given);
  }

  @Override
  public ControlProblems controls(Shape shape) {
    Shape small = ControlProblems.eighth(shape);
    return new ControlProblems(
        List.of(small), InputSpec.cells(shape) / InputSpec.cells(small), leastShare);
  }

  @Override
  public String describeCase(String caseText) {
    return find(caseText).map(found -> found.spec().describe(found.n())).orElse(caseText);
  }

  @Override
  public void verify(Implementation implementation, VerifyContext verification) {
    new CheckRunner(this, implementation, verification).run();
  }

  /** Returns the check of the timed input. */
  CheckSpec timedCheck() {
    return timed.between(1, timed.largest() / 2);
  }

  List<CheckSpec> allChecks() {
    return Stream.concat(checks.stream(), Stream.of(timedCheck())).toList();
  }

  record Case(CheckSpec spec, int n) {}

  Optional<Case> find(String caseText) {
    Matcher parts = CASE.matcher(caseText);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int n = Integer.parseInt(parts.group(2));
    return allChecks().stream()
        .filter(one -> one.name().equals(parts.group(1)) && one.least() <= n && n <= one.most())
        .findFirst()
        .map(one -> new Case(one, n));
  }
}
