package org.crossmul.harness.catalog;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.harness.plugins.TextbookMethod;

/** Sound and faulty implementations. */
final class Implementations {
  private Implementations() {}

  /** Loads a built-in engine or textbook method. */
  static Implementation named(String spec) {
    if (simpleMethods().containsKey(spec)) {
      return simpleMethods().get(spec);
    }
    EngineCatalog catalog = Engines.catalog();
    return of(catalog.load(catalog.withThreads(EngineSpec.parse(spec), 1)));
  }

  /** The harness's own providers and textbook methods, by id. */
  static Map<String, Implementation> simpleMethods() {
    Map<String, Implementation> all = new LinkedHashMap<>();
    ServiceLoader.load(OperationProvider.class, Catalog.class.getClassLoader())
        .forEach(provider -> all.put(provider.id(), new Implementation.Provider(provider, 1)));
    ServiceLoader.load(TextbookMethod.class, Catalog.class.getClassLoader())
        .forEach(method -> all.put(method.id(), new Implementation.Textbook(method)));
    return all;
  }

  static Implementation of(MultiplicationEngine engine) {
    return new Implementation.Engine(engine, EngineCatalog.empty(), EngineSpec.parse(engine.id()));
  }

  /** Leaves the last term out of each sum, once sums have more than four. */
  static Implementation losingATerm() {
    return engine(
        ErrorModel.componentwise(),
        (a, b) -> {
          int k = a.cols() > 4 ? a.cols() - 1 : a.cols();
          return PlainEngine.product(a.block(0, 0, a.rows(), k), b.block(0, 0, k, b.cols()));
        });
  }

  static Implementation givingZeros() {
    return engine(ErrorModel.componentwise(), (a, b) -> Matrix.zeros(a.rows(), b.cols()));
  }

  /** Keeps only 30 bits of each cell. */
  static Implementation losingBits() {
    return engine(
        ErrorModel.componentwise(),
        (a, b) -> {
          Matrix c = PlainEngine.product(a, b);
          Arrays.setAll(
              c.data(),
              at -> Double.longBitsToDouble(Double.doubleToLongBits(c.data()[at]) & (-1L << 23)));
          return c;
        });
  }

  static Implementation engine(ErrorModel model, BinaryOperator<Matrix> product) {
    return of(
        new MultiplicationEngine() {
          @Override
          public String id() {
            return "sample";
          }

          @Override
          public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
            Matrix terms = product.apply(a, b);
            c.scale(beta);
            for (int i = 0; i < c.rows(); i++) {
              for (int j = 0; j < c.cols(); j++) {
                c.set(i, j, c.get(i, j) + alpha * terms.get(i, j));
              }
            }
          }

          @Override
          public ErrorModel errorModel() {
            return model;
          }
        });
  }

  static Implementation library(UnaryOperator<List<Matrix>> work) {
    OperationProvider provider =
        new OperationProvider() {
          @Override
          public String id() {
            return "sample";
          }

          @Override
          public Set<String> operations() {
            return Set.copyOf(Catalog.variantNames());
          }

          @Override
          public PreparedCall<List<Matrix>> prepare(String name, List<Matrix> inputs, int threads) {
            return PreparedCall.of(() -> work.apply(inputs));
          }
        };
    return new Implementation.Provider(provider, 1);
  }
}
