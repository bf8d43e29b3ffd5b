package org.crossmul.testkit.specimens;

import java.util.function.Predicate;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;

/** An engine's {@code multiply} alone, so that a specimen can be a lambda. */
@FunctionalInterface
public interface Body {
  void run(Gemm call);

  /** Returns a body that runs {@code faulty} on the calls that {@code when} picks. */
  static Body when(Predicate<Gemm> when, Body faulty) {
    return call -> {
      if (call.hasProduct() && when.test(call)) {
        faulty.run(call);
      } else {
        call.multiply();
      }
    };
  }

  /** Returns the engine that declares nothing. */
  default MultiplicationEngine engine() {
    return declaring(ErrorModel.componentwise());
  }

  default MultiplicationEngine declaring(ErrorModel model) {
    return new Specimen(this, model);
  }

  /** An engine to extend with further declarations. */
  class Specimen implements MultiplicationEngine {
    private final Body body;
    private final ErrorModel model;

    public Specimen(Body body, ErrorModel model) {
      this.body = body;
      this.model = model;
    }

    @Override
    public String id() {
      return "specimen";
    }

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      body.run(new Gemm(alpha, a, b, beta, c));
    }

    @Override
    public ErrorModel errorModel() {
      return model;
    }
  }
}
