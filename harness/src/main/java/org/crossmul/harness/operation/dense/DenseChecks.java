package org.crossmul.harness.operation.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.check.CheckSpec;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.InputSpec;
import org.crossmul.harness.operation.check.OperandShapes;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.check.Reduction;
import org.crossmul.harness.operation.check.Severity;
import org.crossmul.io.internal.NumberText;

/** Builds a variant in doubles from its call and the kinds of input to check it on. */
public final class DenseChecks {
  /** The largest size that is timed by default. */
  private static final int TIMED_SIZE = 1024;

  /** The same for an operation that costs several products. */
  public static final int TIMED_SIZE_IF_EXPENSIVE = 512;

  private static final int VERIFIED_SIZE = 120;

  /** Below this size, one rounding error is as large as the tolerance of a rank. */
  private static final int LEAST_FOR_LOW_RANK = 8;

  /** A smaller matrix never reaches the engine. */
  private static final int LEAST_FOR_SCALING = 16;

  /** A failure shows the entries of a matrix with up to this many. */
  private static final int SHOWN_CELLS = 16;

  private final String name;
  private final OperandShapes shapes;
  private final CheckSpec timed;
  private final Call call;
  private final List<CheckSpec> checks = new ArrayList<>();

  /** Prepares an operation on one case, with the judge of its result. */
  public interface Call extends Function<DenseCase, CheckedCall<?>> {}

  /** Makes one kind of input. */
  public interface Generator extends Function<RandomInput, DenseInput> {}

  public DenseChecks(String name, OperandShapes shapes, Generator timed, Call call) {
    this(name, shapes, TIMED_SIZE, timed, call);
  }

  public DenseChecks(String name, OperandShapes shapes, int timedSize, Generator timed, Call call) {
    this.name = name;
    this.shapes = shapes;
    this.timed = CheckSpec.timed(timedSize, maker(timed, call));
    this.call = call;
  }

  /**
   * For any shape and rank. At the limit of condition, singular values lie on the cut-off, so the
   * rank is not defined.
   */
  public static DenseChecks anyRank(String name, OperandShapes shapes, Generator timed, Call call) {
    var all =
        new DenseChecks(name, shapes, TIMED_SIZE_IF_EXPENSIVE, timed, call)
            .types(type -> type != MatrixType.CONDITION_LIMIT)
            .rectangles();
    return all.add(
        all.check("low-rank", "a matrix of half the full rank", DenseInput::lowRank)
            .between(LEAST_FOR_LOW_RANK, VERIFIED_SIZE)
            .wellScaled());
  }

  /** For an operation on a triangle. {@code rule} is for badly scaled input. */
  public static Reduction triangular(
      String name, OperandShapes shapes, Severity.Rule rule, Call call) {
    Generator timed = random -> DenseInput.triangle(random).withSquareB(random);
    var all = new DenseChecks(name, shapes, timed, call);
    for (MatrixType type : MatrixType.values()) {
      if (type != MatrixType.CONDITION_2) {
        all.type(type, random -> type.triangular(random).withSquareB(random));
      }
    }
    return all.scalings(timed, rule).build(DenseInput::upper);
  }

  public DenseChecks input(String id, String title, Generator generator) {
    return add(check(id, title, generator));
  }

  /** Adds a check for each of LAPACK's matrix types that is wanted. */
  public DenseChecks types(Predicate<MatrixType> wanted) {
    Stream.of(MatrixType.values()).filter(wanted).forEach(type -> type(type, type::general));
    return this;
  }

  public DenseChecks rectangles() {
    MatrixType type = MatrixType.CONDITION_2;
    return method("tall", "a tall matrix", random -> type.general(random.tall()), call)
        .method("wide", "a wide matrix", random -> type.general(random.wide()), call);
  }

  /** Adds one input, well scaled and badly scaled. {@code rule} is for the second. */
  public DenseChecks scalings(Generator generator, Severity.Rule rule) {
    CheckSpec bad =
        check(
            "badly-scaled",
            "badly scaled input",
            random -> generator.apply(random).scaleBadly(random));
    return add(check("well-scaled", "well-scaled input", generator).wellScaled())
        .add(bad.badlyScaled().under(rule).between(LEAST_FOR_SCALING, VERIFIED_SIZE));
  }

  /** Adds a check of the method that {@code --method} calls {@code id}. */
  public DenseChecks method(String id, Generator generator, Call other) {
    return method(id, "the method " + id, generator, other);
  }

  /** Adds a call that only the reductions offer. */
  public DenseChecks method(String id, String title, Generator generator, Call other) {
    return add(
        CheckSpec.of(id, title, VERIFIED_SIZE, maker(generator, other))
            .under(Severity.Rule.ENGINES_ONLY));
  }

  /** Builds a variant that a library can offer too, with the checks of its special paths. */
  public Reduction buildForLibrariesToo() {
    checks.addAll(new LibraryInputs(isSystem(), generator -> maker(generator, call)).checks());
    return build().definedInSpi();
  }

  public Reduction build() {
    return build(a -> a);
  }

  /** {@code part} takes the part of the user's A that the operation reads. */
  private Reduction build(UnaryOperator<Matrix> part) {
    InputSpec.Given given =
        (on, a, b) -> call.apply(new DenseCase(on, DenseInput.of(part.apply(a), b)));
    return new Reduction(name, InputSpec.doubles(shapes, given), timed, List.copyOf(checks));
  }

  private CheckSpec check(String id, String title, Generator generator) {
    return CheckSpec.of(id, title, VERIFIED_SIZE, maker(generator, call));
  }

  private DenseChecks add(CheckSpec check) {
    checks.add(check);
    return this;
  }

  private void type(MatrixType type, Generator generator) {
    add(check(type.id(), type.title, generator).under(type::severity));
  }

  private CheckSpec.Maker maker(Generator generator, Call operation) {
    return (on, random) -> {
      DenseInput input = generator.apply(random);
      return operation.apply(new DenseCase(on, input)).showing(() -> show(input, on));
    };
  }

  private boolean isSystem() {
    return shapes == OperandShapes.SQUARE_SYSTEM;
  }

  /** Shows what a library was given, so that its author can try that without the harness. */
  private String show(DenseInput input, Implementation on) {
    if (!(on instanceof Implementation.Provider)) {
      return "";
    }
    return show("A", input.a()) + (isSystem() ? ", " + show("B", input.b()) : "");
  }

  private static String show(String letter, Matrix a) {
    if (a.rows() * a.cols() > SHOWN_CELLS) {
      return "%s is %sx%s".formatted(letter, a.rows(), a.cols());
    }
    return Arrays.stream(a.toArray())
        .map(
            row ->
                Arrays.stream(row)
                    .mapToObj(x -> NumberText.of(x + 0.0))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; ", letter + " = [", "]"));
  }
}
