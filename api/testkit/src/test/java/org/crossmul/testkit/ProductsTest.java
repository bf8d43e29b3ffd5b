package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.InputPrecision;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.specimens.Body;
import org.crossmul.testkit.specimens.Gemm;
import org.crossmul.testkit.specimens.Strassen;
import org.crossmul.testkit.specimens.View;
import org.junit.jupiter.api.Test;

class ProductsTest {
  private static final MultiplicationEngine SOUND = ((Body) Gemm::multiply).engine();
  private static final FloatEngine FLOATS =
      (FloatEngine) ((Body) Gemm::multiply).engine(NumberType.FLOAT32);
  private static final ErrorModel CLASSICAL = ErrorModel.componentwise();

  private static Matrix random(int rows, int cols, long seed) {
    return Matrix.wrap(
        new Random(seed).doubles(rows * (long) cols, -1, 1).toArray(), 0, rows, cols, cols, 1);
  }

  private static Matrix mapped(Matrix x, DoubleUnaryOperator change) {
    return (Matrix) new View(x).mapped(change).matrix();
  }

  private static Matrix product(Matrix a, Matrix b) {
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    SOUND.multiply(1, a, b, 0, c);
    return c;
  }

  @Property(tries = 30, seed = "1")
  void theMeasuredErrorAgreesWithExactArithmetic(
      @ForAll @IntRange(min = 2, max = 300) int k, @ForAll long seed) {
    Matrix a = random(1, k, seed);
    Matrix b = random(k, 1, seed + 1);
    Matrix c = product(a, b);
    BigDecimal error = new BigDecimal(c.get(0, 0));
    double magnitude = 0;
    for (int p = 0; p < k; p++) {
      error = error.subtract(new BigDecimal(a.get(0, p)).multiply(new BigDecimal(b.get(p, 0))));
      magnitude += Math.abs(a.get(0, p) * b.get(p, 0));
    }

    assertThat(Products.accuracy(CLASSICAL, a, b, c).componentwiseError())
        .isCloseTo(error.abs().doubleValue() / magnitude, withinPercentage(0.01));
  }

  @Property(tries = 20, seed = "2")
  void oneCellThatMissesItsBoundTwiceOverIsFound(
      @ForAll @IntRange(max = 199) int row, @ForAll @IntRange(max = 149) int col) {
    Matrix a = random(200, 250, 1);
    Matrix b = random(150, 250, 2).transpose();
    Matrix c = product(a, b);
    assertThat(Products.check(SOUND, a, b, c)).isEmpty();

    // A cell's terms add up to about k/4 in magnitude.
    c.set(row, col, c.get(row, col) + 2.5 * 252 * 0x1p-53 * 250 / 4);

    Failure.Cell cell = Products.check(SOUND, a, b, c).orElseThrow();
    assertThat(new int[] {cell.row(), cell.col()}).containsExactly(row, col);
  }

  @Test
  void aWrongCellInATinyColumnIsNotHiddenByTheOthers() {
    Matrix a = random(90, 80, 1);
    Matrix b = random(80, 70, 2);
    b.block(0, 33, 80, 1).scale(1e-150);
    Matrix c = product(a, b);
    c.set(41, 33, c.get(41, 33) * 1.000001);

    assertThat(Products.check(CLASSICAL, a, b, c)).map(Failure.Cell::col).contains(33);
  }

  @Test
  void integersWithinTheEnginesLimitMustBeExact() {
    Matrix a = mapped(random(100, 100, 3), x -> Math.rint(9e6 * x));
    Matrix c = product(a, a);
    c.set(57, 3, c.get(57, 3) + 1);

    assertThat(Products.check(SOUND, a, a, c)).map(Failure.Cell::row).contains(57);
    assertThat(Products.check(CLASSICAL, a, a, c)).isEmpty();
  }

  @Test
  void aNanInTheProductIsWrongUnlessTheInputsExplainIt() {
    Matrix a = random(60, 60, 4);
    Matrix b = random(60, 60, 5);
    a.set(7, 7, Double.NaN);
    Matrix c = product(a, b);
    assertThat(Products.check(SOUND, a, b, c)).isEmpty();

    c.set(30, 9, Double.NaN);

    assertThat(Products.check(SOUND, a, b, c)).map(Failure.Cell::row).contains(30);
    assertThat(Products.accuracy(CLASSICAL, a, b, c).componentwiseError()).isInfinite();
  }

  @Test
  void underflowOverflowAndEmptyShapesRaiseNoAlarm() {
    for (double scale : new double[] {1e-160, 1e-200, 1e154, 1e200, 0}) {
      Matrix a = mapped(random(30, 30, 6), x -> x * scale);

      assertThat(Products.check(SOUND, a, a, product(a, a))).as("scale %s", scale).isEmpty();
      assertThat(Products.accuracy(SOUND, a, a).withinBound()).isTrue();
    }
    for (int axis = 0; axis < ProductShape.AXES; axis++) {
      ProductShape shape = ProductShape.along(axis, 0, 5, 4);
      Matrix a = Matrix.zeros(shape.m(), shape.k());
      Matrix b = Matrix.zeros(shape.k(), shape.n());

      assertThat(Products.check(SOUND, a, b, product(a, b))).isEmpty();
      assertThat(Products.accuracy(SOUND, a, b).normwiseError()).isZero();
    }
  }

  @Test
  void strassenOnBadlyScaledInputMeetsOnlyANormwiseBound() {
    Matrix a = random(64, 64, 7);
    Arrays.setAll(a.data(), i -> a.data()[i] * (i / 64 < 32 ? 1e-9 : 1));
    Matrix b = random(64, 64, 8);
    var strassen = new Strassen(8, 3, 1);

    Accuracy declared = Products.accuracy(strassen.declaring(ErrorModel.normwise()), a, b);

    assertThat(declared.withinBound()).isTrue();
    assertThat(declared.normwiseError()).isBetween(1e-16, 1e-12);
    assertThat(declared.componentwiseError()).isGreaterThan(1e-9);
    assertThat(Products.accuracy(strassen.engine(), a, b).withinBound()).isFalse();
  }

  @Test
  void shapesThatDoNotMatchAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Products.accuracy(SOUND, Matrix.zeros(2, 3), Matrix.zeros(4, 5)))
        .withMessageContaining("A is 2x3, B is 4x5");
  }

  private static FloatMatrix floatProduct(FloatMatrix a, FloatMatrix b) {
    FloatMatrix c = FloatMatrix.zeros(a.rows(), b.cols());
    FLOATS.multiply(1, a, b, 0, c);
    return c;
  }

  @Test
  void aSkippedPanelOfALongFloatProductIsFoundUnderEachModel() {
    FloatMatrix a = FloatMatrix.rounded(mapped(random(40, 4096, 1), x -> Gemm.rounded(x, 8)));
    FloatMatrix b =
        FloatMatrix.rounded(mapped(random(50, 4096, 2), x -> Gemm.rounded(x, 8))).transpose();
    FloatMatrix right = floatProduct(a, b);
    FloatMatrix skipped = right.copy();
    skipped
        .block(20, 32, 4, 16)
        .copyFrom(floatProduct(a.block(20, 0, 4, 4088), b.block(0, 32, 4088, 16)));

    for (ErrorModel model :
        List.of(
            CLASSICAL,
            ErrorModel.normwise(),
            CLASSICAL.withInputsRoundedTo(InputPrecision.BFLOAT16))) {
      assertThat(Products.check(model, a, b, right)).as("%s", model).isEmpty();
      assertThat(Products.check(model, a, b, skipped)).as("%s", model).isPresent();
    }
  }

  @Test
  void floatsAreJudgedAndPrintedAsFloats() {
    FloatMatrix a = FloatMatrix.of(new float[][] {{0.1f}});
    FloatMatrix b = FloatMatrix.of(new float[][] {{3}});

    Accuracy accuracy = Products.accuracy(FLOATS, a, b);

    assertThat(accuracy.declaredBound()).isEqualTo(3 * 0x1p-24);
    assertThat(accuracy.componentwiseError()).isBetween(1e-9, 0x1p-24);
    assertThat(Products.check(FLOATS, a, b, a).orElseThrow().description())
        .isEqualTo("C[0,0] is 0.1, expected 0.3 within 5.4e-08");
  }

  @Test
  void floatsThatOverflowUnderflowOrAreFlushedRaiseNoAlarm() {
    for (double scale : new double[] {1e-20, 1e-30, 1e19, 1e30}) {
      FloatMatrix a = FloatMatrix.rounded(mapped(random(30, 30, 6), x -> x * scale));
      assertThat(Products.check(FLOATS, a, a, floatProduct(a, a))).as("scale %s", scale).isEmpty();
    }
    FloatMatrix subnormal = FloatMatrix.of(new float[][] {{1e-40f}});
    FloatMatrix huge = FloatMatrix.of(new float[][] {{1e30f}});
    assertThat(Products.check(FLOATS, subnormal, huge, FloatMatrix.zeros(1, 1))).isEmpty();
    assertThat(Products.check(FLOATS, subnormal, huge, FloatMatrix.identity(1))).isPresent();
  }
}
