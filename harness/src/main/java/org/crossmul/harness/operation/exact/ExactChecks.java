package org.crossmul.harness.operation.exact;

import static org.crossmul.harness.operation.check.OperandShapes.PRODUCT;
import static org.crossmul.harness.operation.check.OperandShapes.SQUARE;
import static org.crossmul.harness.operation.check.OperandShapes.SQUARE_SYSTEM;
import static org.crossmul.harness.operation.check.Severity.Rule.ENGINES_ONLY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.crossmul.harness.operation.check.CheckSpec;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.InputSpec;
import org.crossmul.harness.operation.check.OperandShapes;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.check.Reduction;
import org.crossmul.harness.oracle.PlainField;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.RationalMatrix;
import org.crossmul.reductions.exact.ResidueMatrix;

/** Builds the variants modulo a prime and over the rationals, from their calls. */
public final class ExactChecks {
  /** The largest sizes that are verified by default. */
  public static final int RATIONAL_SIZE = 36;

  private static final int MODULAR_SIZE = 90;

  /** The least prime, one whose products are sliced, and two whose residues are split. */
  private static final List<Long> OTHER_PRIMES =
      List.of(2L, 16_777_213L, 67_108_859L, ModularAlgebra.MAX_MODULUS);

  /** With entries this large, a random matrix is almost surely generic. */
  private static final long GENERIC = 1 << 20;

  /** A fraction of two short BigIntegers, with its share of the copies modulo a prime. */
  private static final double BYTES_OF_A_CELL = 400;

  private ExactChecks() {}

  /** Prepares an operation on one case modulo a prime, with the judge of its result. */
  public interface ModularCall
      extends Function<ExactCase<ModularAlgebra, ResidueMatrix>, CheckedCall<?>> {}

  /** The same over the rationals. */
  public interface RationalCall
      extends Function<ExactCase<ExactAlgebra, RationalMatrix>, CheckedCall<?>> {}

  private record Family(String name, String title, Function<RandomInput, IntegerInput> generator) {}

  /** For an elimination, which is timed on input whose rank and determinant are known. */
  public static Reduction modularElimination(
      String name, OperandShapes shapes, int timedSize, ModularCall call) {
    return modular(name, shapes, timedSize, IntegerInput::disguisedTriangle, call);
  }

  /** For an operation that is timed on random residues. */
  public static Reduction modular(
      String name, OperandShapes shapes, int timedSize, ModularCall call) {
    return modular(name, shapes, timedSize, random(shapes, PlainField.TIMED.prime() / 2), call);
  }

  private static Reduction modular(
      String name,
      OperandShapes shapes,
      int timedSize,
      Function<RandomInput, IntegerInput> timed,
      ModularCall call) {
    long prime = PlainField.TIMED.prime();
    List<CheckSpec> checks = new ArrayList<>();
    for (Family family : families(shapes, IntegerInput.LARGE)) {
      checks.add(
          CheckSpec.of(
              family.name, family.title, MODULAR_SIZE, modulo(prime, family.generator, call)));
    }
    for (long other : OTHER_PRIMES) {
      CheckSpec.Maker maker = modulo(other, random(shapes, IntegerInput.LARGE), call);
      checks.add(
          CheckSpec.of("modulo-" + other, "random residues modulo " + other, MODULAR_SIZE, maker));
    }
    InputSpec.Given given =
        (on, a, b) -> call.apply(ExactCase.modular(on, prime, IntegerInput.of(a, b)));
    var inputs =
        new InputSpec(shapes, shape -> 9 * Double.BYTES * InputSpec.cells(shape), true, given);
    return new Reduction(
        name, inputs, CheckSpec.timed(timedSize, modulo(prime, timed, call)), checks);
  }

  /** The length of an answer depends on the input; the reductions refuse one that will not fit. */
  public static Reduction rational(
      String name, OperandShapes shapes, int timedSize, RationalCall call) {
    Function<RandomInput, IntegerInput> random = random(shapes, IntegerInput.SMALL);
    List<CheckSpec> checks = new ArrayList<>();
    for (Family family : families(shapes, IntegerInput.SMALL)) {
      checks.add(
          CheckSpec.of(
              family.name, family.title, RATIONAL_SIZE, exactly(false, family.generator, call)));
    }
    checks.add(
        CheckSpec.of(
                "fractions",
                "a matrix of fractions",
                RATIONAL_SIZE * 3 / 4,
                exactly(true, random, call))
            .under(ENGINES_ONLY));
    InputSpec.Given given =
        (on, a, b) -> call.apply(ExactCase.rational(on, false, IntegerInput.of(a, b)));
    var inputs =
        new InputSpec(shapes, shape -> BYTES_OF_A_CELL * InputSpec.cells(shape), true, given);
    return new Reduction(
        name, inputs, CheckSpec.timed(timedSize, exactly(false, random, call)), checks);
  }

  /** Returns a check of another method, on a generic square matrix modulo the largest prime. */
  public static CheckSpec modularMethod(String name, ModularCall call) {
    return CheckSpec.of(
        name,
        "the method " + name,
        MODULAR_SIZE,
        modulo(ModularAlgebra.MAX_MODULUS, random(SQUARE, GENERIC), call));
  }

  /** Returns a check of another method, on a generic square matrix of integers. */
  public static CheckSpec rationalMethod(String name, RationalCall call) {
    return CheckSpec.of(
        name, "the method " + name, RATIONAL_SIZE, exactly(false, random(SQUARE, GENERIC), call));
  }

  private static CheckSpec.Maker modulo(
      long prime, Function<RandomInput, IntegerInput> generator, ModularCall call) {
    return (on, random) -> call.apply(ExactCase.modular(on, prime, generator.apply(random)));
  }

  private static CheckSpec.Maker exactly(
      boolean fractions, Function<RandomInput, IntegerInput> generator, RationalCall call) {
    return (on, random) -> call.apply(ExactCase.rational(on, fractions, generator.apply(random)));
  }

  private static Function<RandomInput, IntegerInput> random(OperandShapes shapes, long largest) {
    return random ->
        shapes == PRODUCT
            ? IntegerInput.factors(random, largest)
            : IntegerInput.random(random, largest);
  }

  private static List<Family> families(OperandShapes shapes, long largest) {
    List<Family> families = new ArrayList<>();
    if (shapes != SQUARE && shapes != SQUARE_SYSTEM) {
      families.add(
          new Family("tall", "a tall matrix", random(shapes, largest).compose(RandomInput::tall)));
      families.add(
          new Family("wide", "a wide matrix", random(shapes, largest).compose(RandomInput::wide)));
    }
    if (shapes != PRODUCT) {
      families.add(new Family("sparse", "a sparse matrix", IntegerInput::sparse));
      families.add(new Family("low-rank", "a singular matrix", IntegerInput::lowRank));
      families.add(new Family("nilpotent", "a nilpotent matrix", IntegerInput::nilpotent));
      families.add(
          new Family("repeated", "a matrix with repeated blocks", IntegerInput::repeatedBlocks));
    }
    return families;
  }
}
