package org.crossmul.harness.operations.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operations.derived.CheckSpec;
import org.crossmul.harness.operations.derived.CheckedCall;
import org.crossmul.harness.operations.derived.InputSpec;
import org.crossmul.harness.operations.derived.OperandShapes;
import org.crossmul.harness.operations.derived.Outcome;
import org.crossmul.harness.operations.derived.RandomInput;
import org.crossmul.harness.operations.derived.Reduction;
import org.crossmul.harness.operations.derived.Severity;
import org.crossmul.harness.operations.derived.Subject;
import org.crossmul.reductions.exact.CharpolyMethod;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;

/** The table of operations modulo a prime and over the rationals. */
public final class ExactOperations {
  private static final int MODULAR_SIZE = 90;
  private static final int RATIONAL_SIZE = 36;

  /** The least prime, one whose products are sliced, and two whose residues are split. */
  private static final List<Long> OTHER_PRIMES =
      List.of(2L, 16_777_213L, 67_108_859L, ModularAlgebra.MAX_MODULUS);

  /** A fraction of two short BigIntegers, with its share of the copies modulo a prime. */
  private static final double BYTES_OF_A_CELL = 400;

  private ExactOperations() {}

  private interface Call extends Function<ExactCalls<?>, CheckedCall<?>> {}

  /** A call whose implementation may be a baseline. */
  private interface RationalCall {
    CheckedCall<?> make(Subject subject, IntegerInput input, boolean fractions);
  }

  private record Family(String name, String title, Function<RandomInput, IntegerInput> source) {}

  public static List<Reduction> all() {
    Call charpoly = calls -> calls.charpoly(CharpolyMethod.AUTO);
    Function<RandomInput, IntegerInput> factors =
        random(OperandShapes.PRODUCT, PlainField.TIMED.prime() / 2);
    Function<RandomInput, IntegerInput> generic =
        random(OperandShapes.SQUARE, PlainField.TIMED.prime() / 2);
    return List.of(
        modular(
            "multiply-mod", OperandShapes.PRODUCT, 1024, factors, ExactCalls::multiply, List.of()),
        modular("lup-mod", OperandShapes.RECTANGLE, 1024, ExactCalls::lup),
        modular("inverse-mod", OperandShapes.SQUARE, 1024, ExactCalls::inverse),
        modular("solve-mod", OperandShapes.SQUARE_SYSTEM, 1024, ExactCalls::solve),
        modular("det-mod", OperandShapes.SQUARE, 1024, ExactCalls::det),
        modular("rank-mod", OperandShapes.RECTANGLE, 1024, ExactCalls::rank),
        modular(
            "charpoly-mod", OperandShapes.SQUARE, 256, generic, charpoly, charpolyMethods(true)),
        modular("drazin-mod", OperandShapes.SQUARE, 512, ExactCalls::drazin),
        rational(
            "multiply-exact",
            OperandShapes.PRODUCT,
            256,
            onEngine(ExactCalls::multiply),
            List.of()),
        rational("lup-exact", OperandShapes.RECTANGLE, 80, onEngine(ExactCalls::lup), List.of()),
        rational(
            "inverse-exact", OperandShapes.SQUARE, 80, onEngine(ExactCalls::inverse), List.of()),
        rational(
            "solve-exact",
            OperandShapes.SQUARE_SYSTEM,
            160,
            onEngine(ExactCalls::solve),
            List.of()),
        rational(
            "det-exact",
            OperandShapes.SQUARE,
            160,
            ExactOperations::det,
            List.of(againstBareiss())),
        rational("rank-exact", OperandShapes.RECTANGLE, 256, onEngine(ExactCalls::rank), List.of()),
        rational(
            "lstsq-exact",
            OperandShapes.RECTANGULAR_SYSTEM,
            160,
            ExactOperations::lstsq,
            List.of()),
        rational("pinv-exact", OperandShapes.RECTANGLE, 80, ExactOperations::pinv, List.of()),
        rational("charpoly", OperandShapes.SQUARE, 80, onEngine(charpoly), charpolyMethods(false)),
        rational("drazin", OperandShapes.SQUARE, 80, onEngine(ExactCalls::drazin), List.of()));
  }

  /** For an elimination, whose timed result is checked against what is known of its input. */
  private static Reduction modular(String name, OperandShapes form, int timedSize, Call call) {
    return modular(name, form, timedSize, IntegerInput::disguisedTriangle, call, List.of());
  }

  private static Reduction modular(
      String name,
      OperandShapes form,
      int timedSize,
      Function<RandomInput, IntegerInput> timed,
      Call call,
      List<CheckSpec> more) {
    long prime = PlainField.TIMED.prime();
    List<CheckSpec> checks = new ArrayList<>();
    for (Family family : families(form, IntegerInput.LARGE)) {
      checks.add(
          CheckSpec.of(
              family.name, family.title, MODULAR_SIZE, modulo(prime, family.source, call)));
    }
    for (long other : OTHER_PRIMES) {
      CheckSpec.Maker maker = modulo(other, random(form, IntegerInput.LARGE), call);
      checks.add(
          CheckSpec.of("modulo-" + other, "random residues modulo " + other, MODULAR_SIZE, maker));
    }
    checks.addAll(more);
    InputSpec inputs =
        new InputSpec(
            form,
            shape -> 9 * Double.BYTES * InputSpec.cells(shape),
            true,
            (subject, a, b) ->
                call.apply(new ExactCalls<>(Modular.on(subject, prime), IntegerInput.of(a, b))));
    return new Reduction(
        name, inputs, CheckSpec.timed(timedSize, modulo(prime, timed, call)), List.copyOf(checks));
  }

  private static CheckSpec.Maker modulo(
      long prime, Function<RandomInput, IntegerInput> source, Call call) {
    return (subject, draw) ->
        call.apply(new ExactCalls<>(Modular.on(subject, prime), source.apply(draw)));
  }

  /** The length of an answer depends on the input; the reductions refuse one that will not fit. */
  private static Reduction rational(
      String name, OperandShapes form, int timedSize, RationalCall call, List<CheckSpec> more) {
    Function<RandomInput, IntegerInput> random = random(form, IntegerInput.SMALL);
    List<CheckSpec> checks = new ArrayList<>();
    for (Family family : families(form, IntegerInput.SMALL)) {
      CheckSpec.Maker maker =
          (subject, draw) -> call.make(subject, family.source.apply(draw), false);
      checks.add(CheckSpec.of(family.name, family.title, RATIONAL_SIZE, maker));
    }
    CheckSpec.Maker fractions = (subject, draw) -> call.make(subject, random.apply(draw), true);
    checks.add(
        CheckSpec.of("fractions", "a matrix of fractions", RATIONAL_SIZE * 3 / 4, fractions)
            .under(Severity.Rule.ENGINES_ONLY));
    checks.addAll(more);
    return new Reduction(
        name,
        new InputSpec(
            form,
            shape -> BYTES_OF_A_CELL * InputSpec.cells(shape),
            true,
            (subject, a, b) -> call.make(subject, IntegerInput.of(a, b), false)),
        CheckSpec.timed(
            timedSize, (subject, draw) -> call.make(subject, random.apply(draw), false)),
        List.copyOf(checks));
  }

  private static Function<RandomInput, IntegerInput> random(OperandShapes form, long largest) {
    return draw ->
        form == OperandShapes.PRODUCT
            ? IntegerInput.factors(draw, largest)
            : IntegerInput.random(draw, largest);
  }

  private static List<Family> families(OperandShapes form, long largest) {
    Function<RandomInput, IntegerInput> random = random(form, largest);
    List<Family> families = new ArrayList<>();
    if (form != OperandShapes.SQUARE && form != OperandShapes.SQUARE_SYSTEM) {
      families.add(new Family("tall", "a tall matrix", random.compose(RandomInput::tall)));
      families.add(new Family("wide", "a wide matrix", random.compose(RandomInput::wide)));
    }
    if (form != OperandShapes.PRODUCT) {
      families.add(new Family("sparse", "a sparse matrix", IntegerInput::sparse));
      families.add(new Family("low-rank", "a singular matrix", IntegerInput::lowRank));
      families.add(new Family("nilpotent", "a nilpotent matrix", IntegerInput::nilpotent));
      families.add(
          new Family("repeated", "a matrix with repeated blocks", IntegerInput::repeatedBlocks));
    }
    return families;
  }

  /** With entries this large, a random matrix is all but surely generic. */
  private static List<CheckSpec> charpolyMethods(boolean modular) {
    List<CheckSpec> all = new ArrayList<>();
    for (CharpolyMethod method :
        List.of(CharpolyMethod.KRYLOV, CharpolyMethod.BRANCHING, CharpolyMethod.FAST)) {
      String name = method.name().toLowerCase(Locale.ROOT);
      Function<RandomInput, IntegerInput> source = random(OperandShapes.SQUARE, 1 << 20);
      Call call = calls -> calls.charpoly(method);
      CheckSpec.Maker maker =
          modular
              ? modulo(ModularAlgebra.MAX_MODULUS, source, call)
              : (subject, draw) -> onEngine(call).make(subject, source.apply(draw), false);
      all.add(
          CheckSpec.of(name, "the method " + name, modular ? MODULAR_SIZE : RATIONAL_SIZE, maker));
    }
    return all;
  }

  private static RationalCall onEngine(Call call) {
    return (subject, input, fractions) ->
        call.apply(new ExactCalls<>(Rationals.on(subject, fractions), input));
  }

  private static CheckedCall<?> det(Subject subject, IntegerInput input, boolean fractions) {
    if (!subject.isLibrary()) {
      return onEngine(ExactCalls::det).make(subject, input, fractions);
    }
    PlainField field = PlainField.WITNESS;
    Matrix a = input.a();
    BigInteger[][] integers = Bareiss.integers(a);
    Residues residues =
        new Residues(
            field, a.rows(), a.cols(), (i, j) -> Math.floorMod((long) a.get(i, j), field.prime()));
    return CheckedCall.calling(
        () -> Rational.of(Bareiss.determinant(integers)),
        det -> ExactCalls.sameDeterminant(field, residues.eliminate(), field.residue(det)));
  }

  private static CheckSpec againstBareiss() {
    CheckSpec.Maker maker =
        (subject, draw) -> {
          Matrix a = IntegerInput.random(draw, IntegerInput.SMALL).a();
          return CheckedCall.calling(
              () -> ExactAlgebra.on(subject.engine()).det(RationalMatrix.fromDoubles(a)),
              det ->
                  Outcome.same(
                      "the determinant",
                      Rational.of(Bareiss.determinant(Bareiss.integers(a))),
                      det));
        };
    return CheckSpec.of("fraction-free", "every digit, against elimination", RATIONAL_SIZE, maker)
        .under(Severity.Rule.ENGINES_ONLY);
  }

  private static CheckedCall<?> lstsq(Subject subject, IntegerInput input, boolean fractions) {
    Rationals rationals = Rationals.on(subject, fractions);
    return new ExactCalls<>(rationals, input).lstsq(rationals.algebra()::lstsq);
  }

  private static CheckedCall<?> pinv(Subject subject, IntegerInput input, boolean fractions) {
    Rationals rationals = Rationals.on(subject, fractions);
    return new ExactCalls<>(rationals, input).pinv(rationals.algebra()::pinv);
  }
}
