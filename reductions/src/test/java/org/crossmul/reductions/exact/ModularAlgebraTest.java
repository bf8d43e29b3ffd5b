package org.crossmul.reductions.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.reductions.exact.RationalMatrix.parse;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.PlainEngine;
import org.crossmul.reductions.SingularMatrixException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ModularAlgebraTest {
  /** Up to 20 bits, 24 bits, 2²⁶, either side of the last single product in doubles, and 2³¹. */
  private static final List<Long> PRIMES =
      List.of(
          2L,
          3L,
          13L,
          1_048_573L,
          16_777_213L,
          67_108_859L,
          189_812_477L,
          189_812_501L,
          2_147_483_647L);

  @Provide
  Arbitrary<ModularAlgebra> fields() {
    Stream<MultiplicationEngine> engines =
        Stream.concat(
            TestEngines.builtIn(),
            Stream.of(
                TestEngines.strict(ErrorModel.componentwise()), TestEngines.cramped(100_000)));
    return Arbitraries.of(
        engines.flatMap(engine -> PRIMES.stream().map(p -> ModularAlgebra.on(engine, p))).toList());
  }

  @ParameterizedTest
  @MethodSource(TestEngines.BUILT_IN)
  void extremeResiduesNeverOverflowALongSum(MultiplicationEngine engine) {
    int k = 701;
    for (long p : PRIMES) {
      ModularAlgebra field = ModularAlgebra.on(engine, p);
      long h = p / 2;
      // The signs repeat every five rows, so that sums of blocks both pile up and cancel.
      ResidueMatrix a =
          field.residues(RationalMatrix.of(10, k, (i, j) -> Rational.of(i % 5 < 3 ? h : -h)));
      long sum = h * h % p * k % p;
      assertThat(values(field.multiply(a, a.transpose())))
          .as("modulo %d", p)
          .isEqualTo(
              RationalMatrix.of(
                  10, 10, (i, j) -> Rational.of((i % 5 < 3) == (j % 5 < 3) ? sum : (p - sum) % p)));
    }
  }

  @Property(seed = "1", tries = 150)
  void productsAgreeWithTheDefinition(
      @ForAll("fields") ModularAlgebra field,
      @ForAll @IntRange(max = 300) int k,
      @ForAll Random random) {
    RationalMatrix a = Family.integers(random.nextInt(7), k, 1 << 30, random);
    RationalMatrix b = Family.integers(k, random.nextInt(7), 1 << 30, random);
    assertThat(values(field.multiply(field.residues(a), field.residues(b))))
        .isEqualTo(Textbook.modulo(Textbook.product(a, b), field.modulus()));
  }

  @Property(seed = "2", tries = 80)
  void eliminationAgreesWithTheFractionFreeOne(
      @ForAll("fields") ModularAlgebra field,
      @ForAll Family family,
      @ForAll @IntRange(max = 22) int n,
      @ForAll Random random) {
    ResidueMatrix a = sample(field, family, n, random);
    long p = field.modulus();
    Textbook.Echelon expected = Textbook.eliminate(values(a), p);
    Minor rank = field.rank(a);
    assertThat(Rational.of(field.det(a))).isEqualTo(expected.det());
    assertThat(rank.size())
        .isEqualTo(expected.rank())
        .isEqualTo(Textbook.eliminate(Textbook.minor(values(a), rank), p).rank());
    if (expected.rank() < n) {
      assertThatThrownBy(() -> field.inverse(a)).isInstanceOf(SingularMatrixException.class);
      return;
    }
    ResidueMatrix b = field.residues(Family.integers(n, 3, 1000, random));
    ExactLup<ResidueMatrix> lup = field.lup(a);
    Definitions definitions = Definitions.modulo(p);
    definitions.assertLup(
        values(a), values(lup.lower()), values(lup.upper()), values(lup.permutation()));
    definitions.assertSame(Textbook.product(values(a), values(field.solve(a, b))), values(b));
    assertThat(field.multiply(field.inverse(a), b)).isEqualTo(field.solve(a, b));
  }

  @Property(seed = "3", tries = 100)
  void eachCharpolyMethodIsRightOrSaysThatTheMatrixIsNotGeneric(
      @ForAll("fields") ModularAlgebra field,
      @ForAll Family family,
      @ForAll @IntRange(max = 12) int n,
      @ForAll Random random) {
    ResidueMatrix a = sample(field, family, n, random);
    long[] expected = Textbook.charpoly(values(a)).stream().mapToLong(field::residue).toArray();
    for (CharpolyMethod method : CharpolyMethod.values()) {
      try {
        assertThat(field.charpoly(a, method)).as("%s", method).isEqualTo(expected);
      } catch (NotGenericException refused) {
        assertThat(method).isIn(CharpolyMethod.KRYLOV, CharpolyMethod.FAST);
      }
    }
  }

  @Test
  void theThreeMethodsAgreeOnAGenericMatrixOfEverySize() {
    ModularAlgebra field = ModularAlgebra.on(new PlainEngine(), 1_048_573);
    for (int n = 1; n <= 50; n++) {
      ResidueMatrix a = field.residues(Family.integers(n, n, 1 << 20, new Random(n)));
      assertThat(field.charpoly(a, CharpolyMethod.FAST))
          .isEqualTo(field.charpoly(a, CharpolyMethod.KRYLOV))
          .isEqualTo(field.charpoly(a, CharpolyMethod.BRANCHING));
    }
  }

  @Property(seed = "4", tries = 100)
  void theDrazinInverseMeetsItsEquationsAtTheLeastIndex(
      @ForAll("fields") ModularAlgebra field,
      @ForAll Family family,
      @ForAll @IntRange(max = 11) int n,
      @ForAll Random random) {
    ResidueMatrix a = sample(field, family, n, random);
    Drazin<ResidueMatrix> drazin = field.drazin(a);
    Definitions.modulo(field.modulus())
        .assertDrazin(values(a), values(drazin.inverse()), drazin.index());
  }

  @Property(seed = "5", tries = 80)
  void polynomialValuesAgreeWithHorner(
      @ForAll("fields") ModularAlgebra field,
      @ForAll @IntRange(max = 200) int terms,
      @ForAll @IntRange(max = 1000) int count,
      @ForAll Random random) {
    long p = field.modulus();
    long[] f = random.longs(terms).toArray();
    long[] points = random.longs(count).toArray();
    long[] expected = new long[count];
    for (long c : f) {
      Arrays.setAll(
          expected, j -> (expected[j] * Math.floorMod(points[j], p) + Math.floorMod(c, p)) % p);
    }
    assertThat(field.polyeval(f, points)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "-7, not prime",
    "1, not prime",
    "1000001, 'not prime, since 101 divides it; the next prime is 1000003'",
    "2147483646, the next prime is 2147483647",
    "2305843009213693951, too large; the largest is 2147483647"
  })
  void aBadModulusIsRefusedWithTheReason(long modulus, String reason) {
    assertThatThrownBy(() -> ModularAlgebra.on(new PlainEngine(), modulus))
        .isInstanceOf(ModulusException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void anEngineWithTooSmallALimitIsRefusedByName() {
    assertThatThrownBy(() -> ModularAlgebra.on(TestEngines.cramped(100), 1_048_573))
        .isInstanceOf(InexactEngineException.class)
        .hasMessageContaining("'strict' cannot multiply modulo 1048573");
    assertThatThrownBy(() -> ModularAlgebra.on(TestEngines.approximate(), 2))
        .isInstanceOf(InexactEngineException.class)
        .hasMessageContaining("'strict' is approximate");
    assertThatThrownBy(() -> ModularAlgebra.on(TestEngines.singlePrecision(), 1_048_573))
        .isInstanceOf(InexactEngineException.class)
        .hasMessageContaining("'faulty' gave a wrong product");
  }

  @Test
  void fractionsHaveResiduesUnlessThePrimeDividesTheDenominator() {
    ModularAlgebra field = ModularAlgebra.on(new PlainEngine(), 7);
    assertThat(field.residues(parse("-1 2/3 0.1 1e30")))
        .hasToString("1x4 [[6, 3, 5, 1]] modulo 7")
        .isEqualTo(field.residues(Matrix.of(new double[][] {{-8, 3, -0.25, 0x1p90}})));
    assertThatThrownBy(() -> field.residues(parse("1 2; 3 1/14")))
        .isInstanceOf(ModulusException.class)
        .hasMessageContaining("row 2, column 2");
  }

  @Test
  void residuesOfAnotherPrimeAreRefused() {
    ResidueMatrix a = ModularAlgebra.on(new PlainEngine(), 7).residues(parse("1"));
    assertThatThrownBy(() -> ModularAlgebra.on(new PlainEngine(), 11).det(a))
        .isInstanceOf(ModulusException.class);
  }

  private static ResidueMatrix sample(ModularAlgebra field, Family family, int n, Random random) {
    RationalMatrix a = family.sample(n, random);
    return field.residues(RationalMatrix.of(n, n, (i, j) -> Rational.of(a.get(i, j).numerator())));
  }

  private static RationalMatrix values(ResidueMatrix a) {
    return RationalMatrix.of(a.rows(), a.cols(), (i, j) -> Rational.of(a.get(i, j)));
  }
}
