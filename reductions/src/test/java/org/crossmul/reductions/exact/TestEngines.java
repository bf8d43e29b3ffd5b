package org.crossmul.reductions.exact;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.crossmul.api.Engines;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;
import org.crossmul.reductions.BuiltinEngines;
import org.crossmul.reductions.PlainEngine;
import org.junit.jupiter.api.Named;

/** The engines that exact work is tried on: the built-in ones, and some with small limits. */
public final class TestEngines {
  public static final String BUILT_IN = "org.crossmul.reductions.exact.TestEngines#named";

  private TestEngines() {}

  /** Returns every built-in engine, with cutoffs that make small matrices recurse. */
  public static Stream<Named<MultiplicationEngine>> named() {
    Path file = Path.of(System.getProperty("crossmul.root"), "docs", "examples", "2x2x3-11.exp");
    MultiplicationEngine scheme = Engines.load("scheme:cutoff=4,leaf=naive,file=" + file);
    return Stream.concat(BuiltinEngines.all(), Stream.of(Named.of("scheme", scheme)));
  }

  public static Stream<MultiplicationEngine> builtIn() {
    return named().map(Named::getPayload);
  }

  /** Returns an engine that is exact by the given model, and fails a call beyond that limit. */
  public static MultiplicationEngine strict(ErrorModel model) {
    return new Strict(model);
  }

  /** Returns a strict engine whose exact limit is about {@code limit}/√k. */
  public static MultiplicationEngine cramped(long limit) {
    return strict(ErrorModel.normwise("cramped", (m, k, n) -> 0x1p52 * k / limit / (limit + 1)));
  }

  public static MultiplicationEngine approximate() {
    return strict(ErrorModel.approximate("rough", (m, k, n) -> 1e8));
  }

  /** Returns an engine that claims the classical limit, but rounds its results to floats. */
  public static MultiplicationEngine singlePrecision() {
    return new Faulty(0, x -> (float) x);
  }

  /** Returns an engine that loses the signs wherever C has at least that many rows. */
  public static MultiplicationEngine wrongFrom(int rows) {
    return new Faulty(rows, Math::abs);
  }

  private record Strict(ErrorModel errorModel) implements MultiplicationEngine {
    @Override
    public String id() {
      return "strict";
    }

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      Operands.check(a, b, c);
      long limit = exactIntegerLimit(a.rows(), a.cols(), b.cols());
      for (Matrix operand : beta == 0 ? List.of(a, b) : List.of(a, b, c)) {
        for (double x : operand.copy().data()) {
          if (x != Math.rint(x) || Math.abs(x) > limit) {
            throw new AssertionError(x + " is above the limit of " + limit);
          }
        }
      }
      new PlainEngine().multiply(alpha, a, b, beta, c);
    }
  }

  private record Faulty(int fromRows, DoubleUnaryOperator fault) implements MultiplicationEngine {
    @Override
    public String id() {
      return "faulty";
    }

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      new PlainEngine().multiply(alpha, a, b, beta, c);
      for (int i = 0; i < c.rows() && c.rows() >= fromRows; i++) {
        for (int j = 0; j < c.cols(); j++) {
          c.set(i, j, fault.applyAsDouble(c.get(i, j)));
        }
      }
    }
  }
}
