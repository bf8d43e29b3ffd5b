package org.crossmul.harness.catalog.multiply;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.NumberType;
import org.crossmul.api.StridedMatrix;
import org.crossmul.harness.operation.EngineShapes;
import org.crossmul.harness.operation.LibraryException;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.harness.operation.check.OperandShapes;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Shape;
import org.crossmul.testkit.Clause;
import org.crossmul.testkit.Failure;

/** Checks an engine on the user's own matrices. */
final class GivenProduct {
  private static final String NAME = "given-matrices";
  private static final String TITLE = "the product of the given matrices";

  /** The side of the block that forecasts the time. It fits the caches, so the forecast is low. */
  private static final int CORNER = 256;

  private static final double MARGIN = 6;

  private static final double WARM_UP_SECONDS = 2;

  private GivenProduct() {}

  static void check(AnyEngine engine, Conformance conformance, VerifyContext verification) {
    verification.started(NAME, TITLE, 0);
    try {
      multiplyAndJudge(engine, conformance, verification);
    } catch (LibraryException e) {
      // The other checks go on, and may find a small case.
      String why = "threw " + ErrorText.explain(LibraryException.unwrap(e));
      report(verification, Check.Status.FAILED, Optional.of(why));
    }
  }

  private static void multiply(
      AnyEngine engine,
      StridedMatrix a,
      StridedMatrix b,
      StridedMatrix c,
      VerifyContext verification) {
    verification.call("", () -> LibraryException.run(() -> AnyProducts.multiply(engine, a, b, c)));
  }

  private static void multiplyAndJudge(
      AnyEngine engine, Conformance conformance, VerifyContext verification) {
    NumberType type = engine.numberType();
    if (type != NumberType.FLOAT64) {
      verification.finding(
          "The given matrices were rounded once to "
              + type
              + ", and errors are measured on the rounded values.");
    }
    StridedMatrix a = AnyMatrices.in(type, verification.given().get(0));
    StridedMatrix b = AnyMatrices.in(type, OperandShapes.PRODUCT.second(verification.given()));
    if (!engine.supports(a.rows(), a.cols(), b.cols())) {
      String why =
          "the engine declines their shape, %sx%sx%s".formatted(a.rows(), a.cols(), b.cols());
      report(verification, Check.Status.LEFT_OUT, Optional.of(why));
      verification.finding("The given matrices were not checked: " + why + ".");
      return;
    }
    double likely = likelySeconds(engine, a, b, verification);
    if (isTooLong(likely, verification)) {
      String why =
          "one call could take %s s or more; raise --timeout".formatted(Math.round(likely));
      report(verification, Check.Status.LEFT_OUT, Optional.of(why));
      return;
    }
    StridedMatrix c = AnyMatrices.zeros(type, a.rows(), b.cols());
    multiply(engine, a, b, c, verification);
    var accuracy = AnyProducts.accuracy(engine, a, b, c);
    Optional<String> fault = AnyProducts.check(engine, a, b, c).map(Failure.Cell::description);
    if (fault.isEmpty() && !accuracy.withinBound()) {
      fault =
          Optional.of(
              String.format(
                  Locale.ROOT,
                  "the error %.2g exceeds the declared bound %.2g",
                  accuracy.boundedError(),
                  accuracy.declaredBound()));
    }
    report(verification, fault.isEmpty() ? Check.Status.PASSED : Check.Status.FAILED, fault);
    verification.report(conformance.toRecord(Accuracy.Input.USER_FILE, accuracy));
    if (fault.isEmpty()) {
      double[] cells = AnyMatrices.doubles(c).data();
      if (Arrays.stream(cells).allMatch(Double::isFinite)) {
        verification.report(new VerifyContext.ProductNorm(frobenius(cells)));
      } else {
        verification.finding(
            "Some cells of the given matrices' product overflow "
                + type
                + ", so they were not checked.");
      }
    }
  }

  /** A slow engine on a large file is to be left out, and not taken for hung. */
  private static double likelySeconds(
      AnyEngine engine, StridedMatrix a, StridedMatrix b, VerifyContext verification) {
    var whole = new Shape(a.rows(), a.cols(), b.cols());
    var wanted =
        new Shape(
            Math.min(CORNER, whole.m()), Math.min(CORNER, whole.k()), Math.min(CORNER, whole.n()));
    Shape corner =
        EngineShapes.of(engine)
            .nearest(wanted)
            .filter(near -> EngineShapes.fitsIn(near, whole))
            .orElse(whole);
    int m = corner.m();
    int k = corner.k();
    int n = corner.n();
    StridedMatrix c = AnyMatrices.zeros(engine.numberType(), m, n);
    double likely = Double.POSITIVE_INFINITY;
    double spent = 0;
    // The engine's code is cold, so it gets some time to become fast enough.
    for (int i = 0; i < 3 || (isTooLong(likely, verification) && spent < WARM_UP_SECONDS); i++) {
      long start = System.nanoTime();
      multiply(engine, a.block(0, 0, m, k), b.block(0, 0, k, n), c, verification);
      double seconds = (System.nanoTime() - start) / 1e9;
      spent += seconds;
      likely = Math.min(likely, seconds * a.rows() / m * a.cols() / k * b.cols() / n);
    }
    return likely;
  }

  private static boolean isTooLong(double seconds, VerifyContext verification) {
    return seconds > verification.timeoutSeconds() / MARGIN;
  }

  private static void report(
      VerifyContext verification, Check.Status status, Optional<String> why) {
    String clause = Conformance.inWords(Clause.ERROR_MODEL);
    int cases = status == Check.Status.LEFT_OUT ? 0 : 1;
    verification.report(new Check(NAME, TITLE, clause, status, cases, why.orElse(""), null));
  }

  /** Scaled so that the squares neither overflow nor vanish; the stream's sum is compensated. */
  private static double frobenius(double[] cells) {
    double largest = Arrays.stream(cells).map(Math::abs).max().orElse(0);
    double scale = Math.scalb(1.0, Math.getExponent(largest));
    return scale * Math.sqrt(Arrays.stream(cells).map(x -> (x / scale) * (x / scale)).sum());
  }
}
