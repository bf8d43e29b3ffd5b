package org.crossmul.harness.operations.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operations.derived.Draw;
import org.crossmul.harness.operations.derived.Exercise;
import org.crossmul.harness.operations.derived.Form;
import org.crossmul.harness.operations.derived.Grade;
import org.crossmul.harness.operations.derived.Inputs;
import org.crossmul.harness.operations.derived.Reduction;
import org.crossmul.harness.operations.derived.Series;
import org.crossmul.harness.operations.derived.Stakes;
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

  private interface Call extends Function<ExactCalls<?>, Exercise<?>> {}

  /** A call whose contender may be a baseline. */
  private interface RationalCall {
    Exercise<?> make(Subject subject, Integers input, boolean fractions);
  }

  private record Family(String name, String title, Function<Draw, Integers> source) {}

  public static List<Reduction> all() {
    Call charpoly = calls -> calls.charpoly(CharpolyMethod.AUTO);
    Function<Draw, Integers> factors = random(Form.PRODUCT, Field.TIMED.prime() / 2);
    Function<Draw, Integers> generic = random(Form.SQUARE, Field.TIMED.prime() / 2);
    return List.of(
        modular("multiply-mod", Form.PRODUCT, 1024, factors, ExactCalls::multiply, List.of()),
        modular("lup-mod", Form.RECTANGLE, 1024, ExactCalls::lup),
        modular("inverse-mod", Form.SQUARE, 1024, ExactCalls::inverse),
        modular("solve-mod", Form.SQUARE_SYSTEM, 1024, ExactCalls::solve),
        modular("det-mod", Form.SQUARE, 1024, ExactCalls::det),
        modular("rank-mod", Form.RECTANGLE, 1024, ExactCalls::rank),
        modular("charpoly-mod", Form.SQUARE, 256, generic, charpoly, charpolyMethods(true)),
        modular("drazin-mod", Form.SQUARE, 512, ExactCalls::drazin),
        rational("multiply-exact", Form.PRODUCT, 256, onEngine(ExactCalls::multiply), List.of()),
        rational("lup-exact", Form.RECTANGLE, 80, onEngine(ExactCalls::lup), List.of()),
        rational("inverse-exact", Form.SQUARE, 80, onEngine(ExactCalls::inverse), List.of()),
        rational("solve-exact", Form.SQUARE_SYSTEM, 160, onEngine(ExactCalls::solve), List.of()),
        rational("det-exact", Form.SQUARE, 160, ExactOperations::det, List.of(againstBareiss())),
        rational("rank-exact", Form.RECTANGLE, 256, onEngine(ExactCalls::rank), List.of()),
        rational("lstsq-exact", Form.RECTANGULAR_SYSTEM, 160, ExactOperations::lstsq, List.of()),
        rational("pinv-exact", Form.RECTANGLE, 80, ExactOperations::pinv, List.of()),
        rational("charpoly", Form.SQUARE, 80, onEngine(charpoly), charpolyMethods(false)),
        rational("drazin", Form.SQUARE, 80, onEngine(ExactCalls::drazin), List.of()));
  }

  /** For an elimination, whose timed result is checked against what is known of its input. */
  private static Reduction modular(String name, Form form, int timedSize, Call call) {
    return modular(name, form, timedSize, Integers::disguisedTriangle, call, List.of());
  }

  private static Reduction modular(
      String name,
      Form form,
      int timedSize,
      Function<Draw, Integers> timed,
      Call call,
      List<Series> more) {
    long prime = Field.TIMED.prime();
    List<Series> checks = new ArrayList<>();
    for (Family family : families(form, Integers.LARGE)) {
      checks.add(
          Series.of(family.name, family.title, MODULAR_SIZE, modulo(prime, family.source, call)));
    }
    for (long other : OTHER_PRIMES) {
      Series.Maker maker = modulo(other, random(form, Integers.LARGE), call);
      checks.add(
          Series.of("modulo-" + other, "random residues modulo " + other, MODULAR_SIZE, maker));
    }
    checks.addAll(more);
    Inputs inputs =
        new Inputs(
            form,
            shape -> 9 * Double.BYTES * Inputs.cells(shape),
            true,
            (subject, a, b) ->
                call.apply(new ExactCalls<>(Modular.on(subject, prime), Integers.of(a, b))));
    return new Reduction(
        name, inputs, Series.timed(timedSize, modulo(prime, timed, call)), List.copyOf(checks));
  }

  private static Series.Maker modulo(long prime, Function<Draw, Integers> source, Call call) {
    return (subject, draw) ->
        call.apply(new ExactCalls<>(Modular.on(subject, prime), source.apply(draw)));
  }

  /** The length of an answer depends on the input; the reductions refuse one that will not fit. */
  private static Reduction rational(
      String name, Form form, int timedSize, RationalCall call, List<Series> more) {
    Function<Draw, Integers> random = random(form, Integers.SMALL);
    List<Series> checks = new ArrayList<>();
    for (Family family : families(form, Integers.SMALL)) {
      Series.Maker maker = (subject, draw) -> call.make(subject, family.source.apply(draw), false);
      checks.add(Series.of(family.name, family.title, RATIONAL_SIZE, maker));
    }
    Series.Maker fractions = (subject, draw) -> call.make(subject, random.apply(draw), true);
    checks.add(
        Series.of("fractions", "a matrix of fractions", RATIONAL_SIZE * 3 / 4, fractions)
            .under(Stakes.Rule.ENGINES_ONLY));
    checks.addAll(more);
    return new Reduction(
        name,
        new Inputs(
            form,
            shape -> BYTES_OF_A_CELL * Inputs.cells(shape),
            true,
            (subject, a, b) -> call.make(subject, Integers.of(a, b), false)),
        Series.timed(timedSize, (subject, draw) -> call.make(subject, random.apply(draw), false)),
        List.copyOf(checks));
  }

  private static Function<Draw, Integers> random(Form form, long largest) {
    return draw ->
        form == Form.PRODUCT ? Integers.factors(draw, largest) : Integers.random(draw, largest);
  }

  private static List<Family> families(Form form, long largest) {
    Function<Draw, Integers> random = random(form, largest);
    List<Family> families = new ArrayList<>();
    if (form != Form.SQUARE && form != Form.SQUARE_SYSTEM) {
      families.add(new Family("tall", "a tall matrix", random.compose(Draw::tall)));
      families.add(new Family("wide", "a wide matrix", random.compose(Draw::wide)));
    }
    if (form != Form.PRODUCT) {
      families.add(new Family("sparse", "a sparse matrix", Integers::sparse));
      families.add(new Family("low-rank", "a singular matrix", Integers::lowRank));
      families.add(new Family("nilpotent", "a nilpotent matrix", Integers::nilpotent));
      families.add(
          new Family("repeated", "a matrix with repeated blocks", Integers::repeatedBlocks));
    }
    return families;
  }

  /** With entries this large, a random matrix is all but surely generic. */
  private static List<Series> charpolyMethods(boolean modular) {
    List<Series> all = new ArrayList<>();
    for (CharpolyMethod method :
        List.of(CharpolyMethod.KRYLOV, CharpolyMethod.BRANCHING, CharpolyMethod.FAST)) {
      String name = method.name().toLowerCase(Locale.ROOT);
      Function<Draw, Integers> source = random(Form.SQUARE, 1 << 20);
      Call call = calls -> calls.charpoly(method);
      Series.Maker maker =
          modular
              ? modulo(ModularAlgebra.MAX_MODULUS, source, call)
              : (subject, draw) -> onEngine(call).make(subject, source.apply(draw), false);
      all.add(Series.of(name, "the method " + name, modular ? MODULAR_SIZE : RATIONAL_SIZE, maker));
    }
    return all;
  }

  private static RationalCall onEngine(Call call) {
    return (subject, input, fractions) ->
        call.apply(new ExactCalls<>(Rationals.on(subject, fractions), input));
  }

  private static Exercise<?> det(Subject subject, Integers input, boolean fractions) {
    if (!subject.isLibrary()) {
      return onEngine(ExactCalls::det).make(subject, input, fractions);
    }
    Field field = Field.WITNESS;
    Matrix a = input.a();
    BigInteger[][] integers = Bareiss.integers(a);
    Residues residues =
        new Residues(
            field, a.rows(), a.cols(), (i, j) -> Math.floorMod((long) a.get(i, j), field.prime()));
    return Exercise.calling(
        () -> Rational.of(Bareiss.determinant(integers)),
        det -> ExactCalls.sameDeterminant(field, residues.eliminate(), field.residue(det)));
  }

  private static Series againstBareiss() {
    Series.Maker maker =
        (subject, draw) -> {
          Matrix a = Integers.random(draw, Integers.SMALL).a();
          return Exercise.calling(
              () -> ExactAlgebra.on(subject.engine()).det(RationalMatrix.fromDoubles(a)),
              det ->
                  Grade.same(
                      "the determinant",
                      Rational.of(Bareiss.determinant(Bareiss.integers(a))),
                      det));
        };
    return Series.of("fraction-free", "every digit, against elimination", RATIONAL_SIZE, maker)
        .under(Stakes.Rule.ENGINES_ONLY);
  }

  private static Exercise<?> lstsq(Subject subject, Integers input, boolean fractions) {
    Rationals rationals = Rationals.on(subject, fractions);
    return new ExactCalls<>(rationals, input).lstsq(rationals.algebra()::lstsq);
  }

  private static Exercise<?> pinv(Subject subject, Integers input, boolean fractions) {
    Rationals rationals = Rationals.on(subject, fractions);
    return new ExactCalls<>(rationals, input).pinv(rationals.algebra()::pinv);
  }
}
