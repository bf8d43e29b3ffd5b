package org.crossmul.reductions.converse;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.NonFiniteException;
import org.crossmul.reductions.RestrictedEngineException;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.TooLargeException;
import org.crossmul.reductions.graph.Graph;
import org.crossmul.reductions.graph.Graphs;
import org.crossmul.reductions.recursion.DoubleArithmetic;
import org.crossmul.reductions.recursion.Triangle;
import org.crossmul.reductions.recursion.Triangular;

/**
 * The product of an m×k matrix A and a k×n matrix B by way of another operation, which runs on the
 * engine in turn. Each is a round trip that tests the engine, and is slower than the plain product.
 *
 * <p>Each throws {@link ShapeException} if the product does not exist, and {@link
 * NonFiniteException} for NaN or an infinity.
 */
public final class Converses {
  private final MultiplicationEngine engine;

  private Converses(MultiplicationEngine engine) {
    this.engine = engine;
  }

  /** Returns the converses on {@code engine}, which the caller must close. */
  public static Converses on(MultiplicationEngine engine) {
    return new Converses(RestrictedEngineException.requireEveryShape(engine));
  }

  /** Returns A·B from one squaring: [0 A; B 0]² = [A·B 0; 0 B·A]. */
  public Matrix bySquaring(Matrix a, Matrix b) {
    return balanced(a, b, this::cornerOfSquare);
  }

  /** Returns A·B from one inverse: [I A 0; 0 I B; 0 0 I]⁻¹ = [I −A A·B; 0 I −B; 0 0 I]. */
  public Matrix byTriangularInverse(Matrix a, Matrix b) {
    return balanced(a, b, this::cornerOfInverse);
  }

  /**
   * Returns the Boolean product in zeros and ones, where any entry but 0 is true, from the closure
   * of a graph in three layers: A leads from the first to the second, and B on to the third.
   *
   * @throws InexactEngineException if the engine does not multiply zeros and ones exactly
   */
  public Matrix byClosure(Matrix a, Matrix b) {
    check(a, b);
    return farCorner(Graphs.on(engine).closure(Graph.fromAdjacency(layers(a, b))), a, b);
  }

  private Matrix cornerOfSquare(Matrix a, Matrix b) {
    int outer = Math.max(a.rows(), b.cols());
    Matrix whole = zeros(outer + (long) a.cols());
    whole.block(0, outer, a.rows(), a.cols()).copyFrom(a);
    whole.block(outer, 0, b.rows(), b.cols()).copyFrom(b);
    Matrix square = zeros(whole.rows());
    engine.multiply(1, whole, whole, 0, square);
    return square.block(0, 0, a.rows(), b.cols()).copy();
  }

  private Matrix cornerOfInverse(Matrix a, Matrix b) {
    Matrix whole = layers(a, b);
    new Triangular(new DoubleArithmetic(engine)).invert(Triangle.upper(whole).unit());
    return farCorner(whole, a, b);
  }

  /** Returns [0 A 0; 0 0 B; 0 0 0]. */
  private static Matrix layers(Matrix a, Matrix b) {
    int m = a.rows();
    int k = a.cols();
    Matrix whole = zeros((long) m + k + b.cols());
    whole.block(0, m, m, k).copyFrom(a);
    whole.block(m, m + k, k, b.cols()).copyFrom(b);
    return whole;
  }

  private static Matrix farCorner(Matrix whole, Matrix a, Matrix b) {
    return whole.block(0, a.rows() + a.cols(), a.rows(), b.cols()).copy();
  }

  private static Matrix zeros(long size) {
    TooLargeException.requireMemory("the round trip", 2.0 * Double.BYTES * size * size);
    return Matrix.zeros((int) size, (int) size);
  }

  /**
   * A and B meet in one operand, where a normwise engine loses the smaller in the errors of the
   * larger. So for such an engine, powers of two first bring both to the size of 1.
   */
  private Matrix balanced(Matrix a, Matrix b, BinaryOperator<Matrix> product) {
    check(a, b);
    if (engine.errorModel().kind() == ErrorModel.Kind.COMPONENTWISE) {
      return product.apply(a, b);
    }
    int exponentA = exponent(a);
    int exponentB = exponent(b);
    Matrix c = product.apply(scalb(a, -exponentA), scalb(b, -exponentB));
    return scalb(c, exponentA + exponentB);
  }

  private static int exponent(Matrix a) {
    return Math.getExponent(Arrays.stream(a.copy().data()).map(Math::abs).max().orElse(0));
  }

  private static Matrix scalb(Matrix a, int exponent) {
    Matrix scaled = a.copy();
    double[] cells = scaled.data();
    Arrays.setAll(cells, at -> Math.scalb(cells[at], exponent));
    return scaled;
  }

  private static void check(Matrix a, Matrix b) {
    ShapeException.requireProduct(a, b);
    NonFiniteException.requireFinite("the first factor", a);
    NonFiniteException.requireFinite("the second factor", b);
  }
}
