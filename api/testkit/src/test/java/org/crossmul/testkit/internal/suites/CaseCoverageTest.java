package org.crossmul.testkit.internal.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.TestCase;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Filler;
import org.crossmul.testkit.internal.cases.Operand;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.Sharing;
import org.crossmul.testkit.internal.cases.Values;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fault may need a size and a feature together, so the cases must combine them. */
class CaseCoverageTest {
  private static final CaseList.Traits TRAITS =
      new CaseList.Traits(EnforcedBounds.of(NumberType.FLOAT64, ErrorModel.componentwise()), true);

  private static List<Scenario> scenarios(Effort effort, long seed) {
    return Arrays.stream(Suite.values())
        .flatMap(suite -> suite.scenarios(effort, seed, TRAITS, cases -> cases).stream())
        .toList();
  }

  private static List<CallSpec> products(long seed) {
    return scenarios(Effort.DEFAULT, seed).stream()
        .flatMap(scenario -> scenario.calls().stream())
        .filter(CallSpec::hasProduct)
        .toList();
  }

  private static Map<String, Predicate<ProductShape>> thresholds() {
    Map<String, Predicate<ProductShape>> thresholds = new LinkedHashMap<>();
    for (int a = 0; a < ProductShape.AXES; a++) {
      int axis = a;
      thresholds.put("axis " + a + " >= 100000", s -> s.size(axis) >= 100_000 && s.terms() > 0);
      thresholds.put(
          "axis " + a + " > 2048, others > 32", s -> s.size(axis) > 2048 && s.shortest() > 32);
      thresholds.put(
          "2^20 cells across axis " + a,
          s -> s.size(axis) > 0 && s.terms() / s.size(axis) > 1 << 20);
    }
    thresholds.put("all > 512", s -> s.shortest() > 512);
    return thresholds;
  }

  private static Map<String, Predicate<CallSpec>> features() {
    Map<String, Predicate<CallSpec>> features = new LinkedHashMap<>();
    for (Operand operand : Operand.values()) {
      features.put(operand + " transposed", call -> call.layout(operand).transposed());
      features.put(operand + " at an offset", call -> call.layout(operand).offset() > 0);
      features.put(operand + " padded", call -> call.layout(operand).padding() > 0);
      features.put(operand + " strided", call -> call.layout(operand).step() > 1);
    }
    features.put("plain", call -> call.hasPlainLayouts() && call.alpha() == 1 && call.beta() == 0);
    features.put("NaN in C", call -> call.beta() == 0 && call.unread() == Filler.NAN);
    features.put("beta = 1", call -> call.beta() == 1);
    features.put("ordinary beta", call -> call.beta() != 0 && Math.abs(call.beta()) != 1);
    features.put("alpha = -1", call -> call.alpha() == -1);
    features.put("ordinary alpha", call -> Math.abs(call.alpha()) != 1);
    features.put("overlapping inputs", call -> call.sharing().overlaps());
    features.put("full mantissas", call -> call.values().family() == Values.Family.REALS);
    return features;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 42})
  void everyThresholdMeetsEveryFeature(long seed) {
    List<CallSpec> large =
        products(seed).stream().filter(c -> c.shape().cells() > 100_000).toList();
    List<String> gaps = new ArrayList<>();
    thresholds()
        .forEach(
            (size, past) ->
                features()
                    .forEach(
                        (name, feature) -> {
                          if (large.stream().filter(feature).noneMatch(c -> past.test(c.shape()))) {
                            gaps.add(size + " with " + name);
                          }
                        }));

    assertThat(gaps).isEmpty();
  }

  @Test
  void everyResidueOfEveryTileMeetsEveryOrientationAfterAWholeTile() {
    boolean[][][] met = new boolean[ProductShape.AXES][201][8];
    for (CallSpec call : products(1)) {
      int orientation = 0;
      for (Operand operand : Operand.values()) {
        orientation = 2 * orientation + (call.layout(operand).transposed() ? 1 : 0);
      }
      for (int axis = 0; axis < ProductShape.AXES; axis++) {
        met[axis][call.shape().size(axis) <= 200 ? call.shape().size(axis) : 0][orientation] = true;
      }
    }

    assertThat(Arrays.deepToString(met)).doesNotContain("false");
  }

  @ParameterizedTest
  @CsvSource({"1024, 129", "2048, 65", "4096, 33", "8192, 17", "32768, 8", "65536, 16"})
  void aLongSideMeetsThickOnesInTheFirstThirdOfItsCheck(int length, int thickness) {
    List<ProductShape> shapes = firstThird(Suite.LONG_DIMENSION).map(CallSpec::shape).toList();

    for (int a = 0; a < ProductShape.AXES; a++) {
      int axis = a;
      assertThat(shapes).anyMatch(s -> s.size(axis) > length && s.shortest() >= thickness);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 9", "17, 20"})
  void eachThinSideMeetsLargePanelsInTheFirstThirdOfItsCheck(int thinnest, int thickest) {
    List<ProductShape> shapes =
        firstThird(Suite.PANELS)
            .map(CallSpec::shape)
            .filter(s -> s.shortest() >= thinnest && s.shortest() <= thickest)
            .toList();

    for (int a = 0; a < ProductShape.AXES; a++) {
      int axis = a;
      assertThat(shapes).anyMatch(s -> s.terms() / s.size(axis) > 1 << 20);
    }
  }

  @Test
  void largeProductsMeetScalarsAndSharedInputsInTheFirstThirdOfTheirCheck() {
    assertThat(firstThird(Suite.LARGE))
        .anyMatch(call -> call.shape().shortest() > 512 && call.sharing() == Sharing.ALIASED)
        .anyMatch(call -> call.shape().shortest() > 1024 && !call.hasUnitScalars());
  }

  /** Returns the calls that an engine three times too slow for a check still meets. */
  private static Stream<CallSpec> firstThird(Suite suite) {
    List<Scenario> scenarios = suite.scenarios(Effort.DEFAULT, 1, TRAITS, cases -> cases);
    return scenarios.stream().limit(scenarios.size() / 3).map(Scenario::largest);
  }

  @Test
  void termsPassTwoToTheThirtyFirst() {
    assertThat(products(1)).anyMatch(call -> (int) call.shape().terms() < 0);
  }

  @Test
  void theSeedAloneDecidesTheCases() {
    assertThat(scenarios(Effort.QUICK, 7).equals(scenarios(Effort.QUICK, 7))).isTrue();
    assertThat(scenarios(Effort.QUICK, 7).equals(scenarios(Effort.QUICK, 8))).isFalse();
  }

  @Test
  void everyCaseHasAShellSafeTextThatReadsBack() {
    for (Scenario scenario : scenarios(Effort.QUICK, 3)) {
      var testCase = new TestCase(scenario);

      assertThat(testCase.text()).matches("[a-z0-9][A-Za-z0-9.,=:/_-]*");
      assertThat(TestCase.parse(testCase.text())).isEqualTo(testCase);
      assertThat(testCase.description()).doesNotContain("\n");
    }
  }
}
