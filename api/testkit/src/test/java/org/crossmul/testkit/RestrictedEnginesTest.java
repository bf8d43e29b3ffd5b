package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.crossmul.testkit.specimens.Restricted.multiplesOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.specimens.Body;
import org.crossmul.testkit.specimens.Fault;
import org.crossmul.testkit.specimens.Gemm;
import org.crossmul.testkit.specimens.Restricted;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Engines whose {@code supports} declines shapes. */
class RestrictedEnginesTest {
  private static final Body RIGHT = Gemm::multiply;

  /** Parts of the names of faults that need a shape of another kind. */
  private static final Pattern NOT_ON_SQUARES =
      Pattern.compile("5x2x3|65535|4096|100000|16384|rank-5|strided vector|m\\*m|k = 0");

  private static final Pattern NOT_ON_MULTIPLES =
      Pattern.compile(
          "5x2x3|tile|one term is lost|rank-5|strided vector|element after|spare lane|left in a buffer");

  /** These need a square past 512, on which a specimen takes too long for a test. */
  private static final Pattern ON_LARGE_SQUARES =
      Pattern.compile("k-panel of 512|k past 1000|large A\\*A'|a million cells");

  private final Set<ProductShape> met = ConcurrentHashMap.newKeySet();

  private Verifier verifier(Body body, NumberType type, Predicate<ProductShape> takes) {
    return Verifier.of(() -> Restricted.of(body.engine(type), takes, met)).withEffort(Effort.QUICK);
  }

  private Verifier verifier(Body body, Predicate<ProductShape> takes) {
    return verifier(body, NumberType.FLOAT64, takes);
  }

  @ParameterizedTest
  @EnumSource
  void aPassSaysThatItIsForSomeShapesOnly(NumberType type) {
    Predicate<ProductShape> takes = multiplesOf(4).and(s -> s.longest() <= 24);
    var checks = Stream.of("nan", "state", "accuracy", "large").map(Runs::named).toList();
    Verification result = verifier(RIGHT, type, takes).run(checks, Double.POSITIVE_INFINITY);

    assertThat(result.passed()).isTrue();
    assertThat(met).allMatch(takes);
    assertThat(result.declinedShapes().orElseThrow())
        .contains("such as 1x1x1", "from 4x4x4 to 24x24x24");
    assertThat(result.checks())
        .filteredOn(c -> c.check().name().equals("large"))
        .singleElement()
        .returns(CheckResult.Status.LEFT_OUT, CheckResult::status)
        .returns(Optional.of("all cases: the engine takes no such shapes"), CheckResult::leftOut);
    assertThat(result.accuracy())
        .extracting(Accuracy::n)
        .containsExactly(4, 4, 8, 8, 16, 16, 24, 24);
  }

  @Test
  void anEngineThatTakesEverythingHasNoSuchCheck() {
    Verification result = Runs.only("nan", verifier(RIGHT, shape -> true));

    assertThat(result.checks()).hasSize(1);
    assertThat(result.declinedShapes()).isEmpty();
  }

  static Stream<Arguments> verdicts() {
    return Stream.of(
        verdict("squares", Restricted::isSquare, ""),
        verdict("square multiples of 64", multiplesOf(64).and(Restricted::isSquare), ""),
        verdict(
            "square powers of two from 64",
            s -> Restricted.isSquare(s) && s.n() >= 64 && Integer.bitCount(s.n()) == 1,
            ""),
        verdict("nothing", s -> false, "no shape was found"),
        verdict("empty shapes", ProductShape::isEmpty, "no shape was found"),
        verdict("one shape", ProductShape.cube(4)::equals, "only 4x4x4."),
        verdict("tiny shapes", s -> s.longest() <= 8, "only tiny shapes"));
  }

  private static Arguments verdict(String name, Predicate<ProductShape> takes, String why) {
    return Arguments.of(Named.of(name, takes), why);
  }

  @ParameterizedTest
  @MethodSource("verdicts")
  void anEngineThatDeclinesNearlyEverythingDoesNotPass(Predicate<ProductShape> takes, String why) {
    Verification result = Runs.only("exact-integers", verifier(RIGHT, takes));

    assertThat(result.passed()).isEqualTo(why.isEmpty());
    assertThat(result.distinctFailures())
        .allMatch(f -> f.diagnosis() == Diagnosis.TOO_FEW_SHAPES && f.message().contains(why));
    assertThat(met).allMatch(takes);
  }

  static Stream<Arguments> smallestCases() {
    Set<ProductShape> few =
        Set.of(new ProductShape(4, 8, 12), new ProductShape(24, 6, 10), ProductShape.cube(30));
    return Stream.of(
        verdict("squares", Restricted::isSquare, "5x5x5"),
        verdict("multiples of 7", multiplesOf(7), "7x7x7"),
        verdict("at least 20", s -> s.shortest() >= 20, "20x20x20"),
        verdict("three shapes", few::contains, "4x8x12"));
  }

  @ParameterizedTest
  @MethodSource("smallestCases")
  void shrinkingReachesTheSmallestShapeThatTheEngineTakes(
      Predicate<ProductShape> takes, String text) {
    Verification result =
        Runs.only("mixed", verifier(Body.when(g -> g.k() > 4, Gemm::dropLastTerm), takes));

    assertThat(result.distinctFailures().get(0).testCase().text()).isEqualTo(text);
    assertThat(met).allMatch(takes);
  }

  @Test
  void aDeclinedShapeIsNeitherReplayedNorMeasured() {
    var engine = (MultiplicationEngine) Restricted.of(RIGHT.engine(), multiplesOf(8), met);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Verifier.of(engine).replay("8x8x8/8x3x8"))
        .withMessageContaining("specimen declines the shape 8x3x8");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Products.accuracy(engine, Matrix.zeros(8, 3), Matrix.zeros(3, 8)))
        .withMessageContaining("8x3x8");
    assertThat(met).isEmpty();
  }

  @Test
  void aSupportsThatThrowsFailsWithItsCase() {
    Verifier verifier = verifier(RIGHT, shape -> 1_000_000 / (shape.k() - 5) != 0);
    Verification result = Runs.only("layouts", verifier);
    Failure failure = result.distinctFailures().get(0);

    assertThat(result.passed()).isFalse();
    assertThat(failure.message()).contains("supports()", "ArithmeticException");
    assertThat(failure.testCase().text()).contains("x5x");
    assertThat(verifier.replay(failure.testCase().text()).distinctFailures())
        .extracting(Failure::message)
        .containsExactly(failure.message());
  }

  @Test
  void aShapeThatIsDeclinedAtAnotherThreadCountIsLeftOut() {
    AnyEngine engine =
        new Body.Specimen(RIGHT, ErrorModel.componentwise()) {
          @Override
          public List<EngineOption> options() {
            return List.of(EngineOption.THREADS);
          }

          @Override
          public Body.Specimen configure(EngineSettings settings) {
            return (Body.Specimen) Restricted.of(RIGHT.engine(), shape -> false, met);
          }
        };
    Verification result =
        Runs.only("thread-counts", Verifier.of(() -> engine).withEffort(Effort.QUICK));

    assertThat(met).isEmpty();
    assertThat(result.checks().get(0).leftOut().orElseThrow()).contains("declines the shape");
  }

  /** Each fault is tried in one type on squares, and in the other on multiples of 8. */
  static Stream<Arguments> faults() {
    List<Fault> faults =
        FaultyEnginesTest.faults().filter(f -> f.kind() != Fault.Kind.INDEX_OVERFLOW).toList();
    List<Arguments> all = new ArrayList<>();
    for (int i = 0; i < faults.size(); i++) {
      Fault fault = faults.get(i);
      boolean even = i % 2 == 0;
      if (!NOT_ON_SQUARES.matcher(fault.name()).find()
          && !ON_LARGE_SQUARES.matcher(fault.name()).find()) {
        Predicate<ProductShape> squares = Restricted::isSquare;
        all.add(
            Arguments.of(
                fault,
                Named.of("squares", squares),
                even ? NumberType.FLOAT64 : NumberType.FLOAT32));
      }
      if (!NOT_ON_MULTIPLES.matcher(fault.name()).find()) {
        all.add(
            Arguments.of(
                fault,
                Named.of("multiples of 8", multiplesOf(8)),
                even ? NumberType.FLOAT32 : NumberType.FLOAT64));
      }
    }
    return all.stream();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("faults")
  void aFaultThatCanStillOccurGetsTheSameDiagnosis(
      Fault fault, Predicate<ProductShape> takes, NumberType type) {
    Supplier<AnyEngine> maker = () -> Restricted.of(fault.maker().apply(type), takes, met);
    Failure failure = Runs.failure(fault.check(), maker);

    assertThat(failure.diagnosis())
        .as(fault + ": " + failure.explanation())
        .isEqualTo(fault.diagnosis());
    assertThat(met).allMatch(takes);
  }
}
