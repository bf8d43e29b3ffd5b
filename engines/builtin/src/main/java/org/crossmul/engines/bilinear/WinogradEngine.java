package org.crossmul.engines.bilinear;

import static org.crossmul.engines.bilinear.Addition.difference;
import static org.crossmul.engines.bilinear.Addition.sum;

import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.engines.bilinear.BilinearRule.Additions;
import org.crossmul.engines.bilinear.BilinearRule.Product;
import org.crossmul.engines.scaling.ScalingOption;

/** Winograd's form of Strassen's algorithm, whose sums build on each other: fifteen additions. */
public final class WinogradEngine extends BilinearEngine {
  /** The weights are of the blocks 11, 12, 21 and 22. The names are those of {@link #shareSums}. */
  static final TwoByTwo ALGORITHM =
      TwoByTwo.of(
          WinogradEngine::shareSums,
          new Additions(4, 4, 7),
          // P1 = A11·B11
          new Product(Sum.of(1, 0, 0, 0), Sum.of(1, 0, 0, 0), Sum.of(1, 1, 1, 1)),
          // P2 = A12·B21
          new Product(Sum.of(0, 1, 0, 0), Sum.of(0, 0, 1, 0), Sum.of(1, 0, 0, 0)),
          // P3 = S4·B22
          new Product(Sum.of(1, 1, -1, -1), Sum.of(0, 0, 0, 1), Sum.of(0, 1, 0, 0)),
          // P4 = A22·T4
          new Product(Sum.of(0, 0, 0, 1), Sum.of(1, -1, -1, 1), Sum.of(0, 0, -1, 0)),
          // P5 = S1·T1
          new Product(Sum.of(0, 0, 1, 1), Sum.of(-1, 1, 0, 0), Sum.of(0, 1, 0, 1)),
          // P6 = S2·T2
          new Product(Sum.of(-1, 0, 1, 1), Sum.of(1, -1, 0, 1), Sum.of(0, 1, 1, 1)),
          // P7 = S3·T3
          new Product(Sum.of(1, 0, -1, 0), Sum.of(0, -1, 0, 1), Sum.of(0, 0, 1, 1)));

  /** For {@link java.util.ServiceLoader}. */
  public WinogradEngine() {
    super(ALGORITHM);
  }

  private WinogradEngine(EngineSettings settings) {
    super(ALGORITHM, settings);
  }

  @Override
  public String id() {
    return "winograd";
  }

  @Override
  public String description() {
    return "Winograd's form of Strassen's algorithm: 7 products and 15 additions a level";
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return ScalingOption.ifAsked(settings, () -> new WinogradEngine(settings));
  }

  /** The fifteen additions. They keep products in the blocks of C, so they need beta = 0. */
  private static void shareSums(RuleApplication node, double alpha, double beta) {
    if (beta != 0) {
      TableSchedule.run(node, alpha, beta);
      return;
    }
    Quadrants a = Quadrants.of(node.a());
    Quadrants b = Quadrants.of(node.b());
    Quadrants c = Quadrants.of(node.c());
    Matrix s = node.x();
    Matrix t = node.y();
    Matrix p1 = node.z();

    // C21 ← P7 = S3·T3
    node.add(difference(s, a.q11, a.q21));
    node.add(difference(t, b.q22, b.q12));
    node.multiply(alpha, s, t, 0, c.q21);
    // C22 ← P5 = S1·T1
    node.add(sum(s, a.q21, a.q22));
    node.add(difference(t, b.q12, b.q11));
    node.multiply(alpha, s, t, 0, c.q22);
    // C12 ← P6 = S2·T2, with S2 = S1 − A11 and T2 = B22 − T1
    node.add(difference(s, s, a.q11));
    node.add(difference(t, b.q22, t));
    node.multiply(alpha, s, t, 0, c.q12);
    // C11 ← P3 = S4·B22, with S4 = A12 − S2
    node.add(difference(s, a.q12, s));
    node.multiply(alpha, s, b.q22, 0, c.q11);
    node.multiply(alpha, a.q11, b.q11, 0, p1);
    node.add(
        sum(c.q12, c.q12, p1), // P1 + P6
        sum(c.q21, c.q21, c.q12), // P1 + P6 + P7
        sum(c.q12, c.q12, c.q22), // P1 + P6 + P5
        sum(c.q22, c.q22, c.q21), // C22 = P1 + P6 + P7 + P5
        sum(c.q12, c.q12, c.q11)); // C12 = P1 + P6 + P5 + P3
    // C21 = P1 + P6 + P7 − P4, with T4 = T2 − B21
    node.add(difference(t, t, b.q21));
    node.multiply(alpha, a.q22, t, 0, c.q11);
    node.add(difference(c.q21, c.q21, c.q11));
    // C11 = P2 + P1
    node.multiply(alpha, a.q12, b.q21, 0, c.q11);
    node.add(sum(c.q11, c.q11, p1));
  }

  private record Quadrants(Matrix q11, Matrix q12, Matrix q21, Matrix q22) {
    static Quadrants of(BlockView blocks) {
      return new Quadrants(blocks.block(0), blocks.block(1), blocks.block(2), blocks.block(3));
    }
  }
}
