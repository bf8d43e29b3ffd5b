package org.crossmul.testkit.internal.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrientationsTest {
  private static final CaseList.Traits TRAITS =
      new CaseList.Traits(EnforcedBounds.of(NumberType.FLOAT64, ErrorModel.componentwise()), true);

  @ParameterizedTest
  @CsvSource({
    "QUICK, 100000, 512, 256, 512",
    "DEFAULT, 100000, 2048, 512, 1024",
    "THOROUGH, 1048576, 2048, 1024, 1024"
  })
  void theLargestSizesMeetEveryOrientation(
      Effort effort, int length, int panel, int cube, int top) {
    List<CallSpec> calls =
        Suite.ORIENTATIONS.scenarios(effort, 1, TRAITS, cases -> cases).stream()
            .map(Scenario::largest)
            .toList();
    for (int a = 0; a < ProductShape.AXES; a++) {
      int axis = a;
      assertThat(orientations(calls, s -> s.size(axis) > length)).hasSize(8);
      assertThat(orientations(calls, s -> s.terms() / s.size(axis) > (long) panel * panel))
          .hasSize(8);
    }
    assertThat(orientations(calls, s -> s.shortest() > cube)).hasSize(8);
    assertThat(orientations(calls, s -> s.shortest() > top)).contains(List.of(true, true, true));
  }

  private static Set<List<Boolean>> orientations(
      List<CallSpec> calls, Predicate<ProductShape> size) {
    return calls.stream()
        .filter(call -> size.test(call.shape()))
        .map(call -> List.of(call.a().transposed(), call.b().transposed(), call.c().transposed()))
        .collect(Collectors.toSet());
  }
}
