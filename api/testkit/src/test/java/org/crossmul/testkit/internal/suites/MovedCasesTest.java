package org.crossmul.testkit.internal.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crossmul.testkit.specimens.Restricted.multiplesOf;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.api.AnyEngine;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Placement;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.ShapeSurvey;
import org.crossmul.testkit.internal.cases.SupportedShapes;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;
import org.crossmul.testkit.specimens.Body;
import org.crossmul.testkit.specimens.Gemm;
import org.crossmul.testkit.specimens.Restricted;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases of an engine that declines shapes must stay as varied as any other's. */
class MovedCasesTest {
  private static final AnyEngine PLAIN = ((Body) Gemm::multiply).engine();
  private static final CaseList.Traits TRAITS = new CaseList.Traits(EnforcedBounds.of(PLAIN), true);

  private static List<Scenario> cases(
      Predicate<ProductShape> takes, Effort effort, Suite... suites) {
    AnyEngine engine = Restricted.of(PLAIN, takes, new HashSet<>());
    var shapes = new SupportedShapes(() -> engine);
    return Stream.of(suites)
        .flatMap(
            suite ->
                suite
                    .scenarios(effort, 1, TRAITS, new CaseMover(shapes, suite, effort, 1)::move)
                    .stream())
        .toList();
  }

  private static Set<ProductShape> shapes(Predicate<ProductShape> takes, Suite... suites) {
    return cases(takes, Effort.DEFAULT, suites).stream()
        .map(s -> s.largest().shape())
        .collect(Collectors.toSet());
  }

  static Stream<Named<Predicate<ProductShape>>> restrictions() {
    return Stream.of(
        Named.of("squares", Restricted::isSquare),
        Named.of("multiples of 48", multiplesOf(48)),
        Named.of("n a multiple of 16", s -> s.n() % 16 == 0),
        Named.of("square multiples of 32", multiplesOf(32).and(Restricted::isSquare)),
        Named.of("powers of two", s -> Long.bitCount(s.terms()) == 1),
        Named.of("at least 40", s -> s.shortest() >= 40),
        Named.of("at most 24", s -> s.longest() <= 24),
        Named.of("m = 1", s -> s.m() == 1),
        Named.of("k = 77", s -> s.k() == 77),
        Named.of("m = 2n", s -> s.m() == 2 * s.n()));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("restrictions")
  void everyCallIsOnAShapeThatTheEngineTakesAndFitsTheHeap(Predicate<ProductShape> takes) {
    List<CallSpec> calls =
        cases(takes, Effort.QUICK, Suite.values()).stream()
            .flatMap(s -> s.calls().stream())
            .toList();

    assertThat(calls)
        .hasSizeGreaterThan(500)
        .allMatch(call -> takes.test(call.shape()))
        .allMatch(call -> Placement.elements(call) <= ShapeSurvey.MAX_ELEMENTS);
  }

  @Test
  void anEngineThatTakesEverythingKeepsItsCases() {
    assertThat(cases(shape -> true, Effort.QUICK, Suite.MIXED))
        .isEqualTo(Suite.MIXED.scenarios(Effort.QUICK, 1, TRAITS, drawn -> drawn));
  }

  @Test
  void theSeedAloneDecidesTheMovedCases() {
    assertThat(cases(multiplesOf(8), Effort.QUICK, Suite.MIXED))
        .isEqualTo(cases(multiplesOf(8), Effort.QUICK, Suite.MIXED));
  }

  @ParameterizedTest
  @CsvSource({"8, 8", "64, 3"})
  void aKernelForMultiplesMeetsEveryDepthAndEveryCornerOfALargerTile(int step, int tile) {
    Set<ProductShape> met = shapes(multiplesOf(step), Suite.TILE_EDGES);

    assertThat(met.stream().map(ProductShape::k))
        .containsAll(IntStream.rangeClosed(1, 1100 / step).mapToObj(i -> i * step).toList());
    assertThat(met.stream().map(s -> List.of(s.m() / step % tile, s.n() / step % tile)).distinct())
        .hasSize(tile * tile);
  }

  @Test
  void aKernelForSquaresMeetsEverySmallSizeAndTheThresholdsButNoHugeSquare() {
    Set<ProductShape> met =
        shapes(
            Restricted::isSquare,
            Suite.TILE_EDGES,
            Suite.LONG_DIMENSION,
            Suite.PANELS,
            Suite.LARGE);

    assertThat(met.stream().map(ProductShape::n))
        .containsAll(IntStream.rangeClosed(18, 260).boxed().toList())
        .contains(385, 512, 515, 1027)
        .allMatch(n -> n <= 1027);
  }

  @Test
  void aKernelForMultiplesOf64StillMeetsLongSides() {
    Set<ProductShape> met = shapes(multiplesOf(64), Suite.LONG_DIMENSION);

    assertThat(met)
        .anyMatch(s -> s.m() > 65_536)
        .anyMatch(s -> s.k() > 65_536)
        .anyMatch(s -> s.n() > 65_536);
  }
}
