package org.crossmul.testkit.specimens;

import java.util.function.Predicate;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;
import org.crossmul.api.StridedMatrix;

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

  /** Returns the engine of a type that declares nothing. */
  default AnyEngine engine(NumberType type) {
    return declaring(ErrorModel.componentwise()).in(type);
  }

  /** Returns the float64 engine that declares nothing. */
  default MultiplicationEngine engine() {
    return declaring(ErrorModel.componentwise());
  }

  default Specimen declaring(ErrorModel model) {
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
      run(alpha, a, b, beta, c);
    }

    final Body body() {
      return body;
    }

    final void run(double alpha, StridedMatrix a, StridedMatrix b, double beta, StridedMatrix c) {
      body.run(new Gemm(alpha, new View(a), new View(b), beta, new View(c)));
    }

    /** Returns this engine, or one with its body and declarations on floats. */
    public AnyEngine in(NumberType type) {
      return type == NumberType.FLOAT64 ? this : new FloatSpecimen(this);
    }

    @Override
    public Specimen configure(EngineSettings settings) {
      return this;
    }

    @Override
    public final long exactIntegerLimit(int m, int k, int n) {
      return exactLimit(NumberType.FLOAT64, m, k, n);
    }

    protected long exactLimit(NumberType type, int m, int k, int n) {
      return model.exactIntegerLimit(type, m, k, n);
    }

    @Override
    public ErrorModel errorModel() {
      return model;
    }
  }
}
