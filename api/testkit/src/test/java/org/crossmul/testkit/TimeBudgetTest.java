package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimeBudgetTest {
  private static final CallSpec ROW_MAJOR = CallSpec.plain(ProductShape.cube(500));
  private static final CallSpec TRANSPOSED =
      ROW_MAJOR.with(call -> call.b = OperandLayout.tight(true));

  @Test
  void slownessOnTransposesDoesNotCostAnEngineItsLargestRowMajorProduct() {
    var pace = new TimeBudget(Effort.DEFAULT.seconds());
    pace.learnSpeed(ROW_MAJOR, 0.125);
    pace.learnSpeed(TRANSPOSED, 2.5);
    pace.startCheck(0.1, 0);
    var huge = new ProductShape(1301, 1283, 1297);

    assertThat(pace.admits(Scenario.of(ROW_MAJOR.with(call -> call.shape = huge)), true)).isTrue();
    assertThat(pace.admits(Scenario.of(TRANSPOSED.with(call -> call.shape = huge)), true))
        .isFalse();
  }

  @Test
  void aCaseBeyondItsChecksShareFitsInTheTimeThatIsLeft() {
    var pace = new TimeBudget(1000);
    pace.learnSpeed(ROW_MAJOR, 100);
    pace.startCheck(0.01, 0.99);
    assertThat(pace.admits(Scenario.of(ROW_MAJOR), false)).isFalse();
    pace.endCheck();

    assertThat(pace.startCatchingUp()).isTrue();
    assertThat(pace.admits(Scenario.of(ROW_MAJOR), false)).isTrue();
    assertThat(new TimeBudget(0).startCatchingUp()).isFalse();
  }

  @Test
  void fewerThanAQuarterOfTheCasesAreNoPass() {
    var omissions = new Omissions(Effort.DEFAULT);
    for (int i = 0; i < 30; i++) {
      omissions.forTime(Scenario.of(ROW_MAJOR));
    }

    assertThat(omissions.outweigh(9)).isTrue();
    assertThat(omissions.outweigh(10)).isFalse();
  }
}
