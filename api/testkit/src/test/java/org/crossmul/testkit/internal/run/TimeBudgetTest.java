package org.crossmul.testkit.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.crossmul.testkit.Effort;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.OperandLayout;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.junit.jupiter.api.Test;

class TimeBudgetTest {
  private static final CallSpec ROW_MAJOR = CallSpec.plain(ProductShape.cube(500));
  private static final CallSpec TRANSPOSED =
      ROW_MAJOR.with(call -> call.b = OperandLayout.tight(true));

  @Test
  void slownessOnTransposesDoesNotCostAnEngineItsLargestRowMajorProduct() {
    var budget = new TimeBudget(TimeBudget.secondsFor(Effort.DEFAULT));
    budget.learnSpeed(ROW_MAJOR, 0.125);
    budget.learnSpeed(TRANSPOSED, 2.5);
    budget.startCheck(0.1, 0);
    var huge = new ProductShape(1301, 1283, 1297);

    assertThat(budget.fits(Scenario.of(ROW_MAJOR.with(call -> call.shape = huge)), true)).isTrue();
    assertThat(budget.fits(Scenario.of(TRANSPOSED.with(call -> call.shape = huge)), true))
        .isFalse();
  }

  @Test
  void aCaseBeyondItsChecksShareFitsInTheTimeThatIsLeft() {
    var budget = new TimeBudget(1000);
    budget.learnSpeed(ROW_MAJOR, 100);
    budget.startCheck(0.01, 0.99);
    assertThat(budget.fits(Scenario.of(ROW_MAJOR), false)).isFalse();
    budget.endCheck();

    assertThat(budget.startCatchingUp()).isTrue();
    assertThat(budget.fits(Scenario.of(ROW_MAJOR), false)).isTrue();
    assertThat(new TimeBudget(0).startCatchingUp()).isFalse();
  }

  @Test
  void fewerThanAQuarterOfTheCasesAreNoPass() {
    var omissions = new Omissions();
    for (int i = 0; i < 30; i++) {
      omissions.postpone(Scenario.of(ROW_MAJOR));
    }

    assertThat(omissions.areTooManyFor(9)).isTrue();
    assertThat(omissions.areTooManyFor(10)).isFalse();
  }
}
