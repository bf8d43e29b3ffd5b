package org.crossmul.testkit.internal.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.Accuracy;
import org.crossmul.testkit.internal.cases.ProductEquation;
import org.crossmul.testkit.specimens.Gemm;
import org.crossmul.testkit.specimens.View;
import org.junit.jupiter.api.Test;

class ResultCheckerTest {
  @Test
  void aSampleOfRowsStillHoldsTheWorstOne() {
    Matrix a = Matrix.wrap(new Random(9).doubles(500 * 40, -1, 1).toArray(), 0, 500, 40, 40, 1);
    Matrix b = Matrix.wrap(new Random(10).doubles(40 * 40, -1, 1).toArray(), 0, 40, 40, 40, 1);
    Matrix c = Matrix.zeros(500, 40);
    new Gemm(1, new View(a), new View(b), 0, new View(c)).multiply();
    c.set(321, 0, c.get(321, 0) + 1e-9);

    Accuracy accuracy =
        ResultChecker.measure(
            Accuracy.Input.GIVEN,
            EnforcedBounds.of(NumberType.FLOAT64, ErrorModel.componentwise()),
            new ProductEquation(NumberType.FLOAT64, 1, a, b, 0, c, c),
            16_000);

    assertThat(accuracy.rowsExamined()).isLessThan(30);
    assertThat(accuracy.normwiseError()).isCloseTo(1e-9, withinPercentage(1));
  }
}
