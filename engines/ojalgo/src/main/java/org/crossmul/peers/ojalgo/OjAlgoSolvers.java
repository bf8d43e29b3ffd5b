package org.crossmul.peers.ojalgo;

import java.util.Map;
import java.util.function.Consumer;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.peers.support.LuProvider;
import org.crossmul.peers.support.PackedLu;
import org.crossmul.peers.support.PeerDetails;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.PhysicalStore;
import org.ojalgo.matrix.store.R064Store;

/** ojAlgo's LU factorisation, and the inverse and solutions from it. */
public final class OjAlgoSolvers extends LuProvider {
  @Override
  public String id() {
    return "ojalgo-solvers";
  }

  @Override
  public String description() {
    return "ojAlgo's LU factorisation and substitutions";
  }

  @Override
  public Map<String, String> details() {
    return PeerDetails.of(
        OjAlgo.version(), "RawLU; DenseLU for large matrices on over two threads");
  }

  @Override
  protected PreparedCall<PackedLu> factor(Matrix a, int threads) {
    var factorisation = Factorisation.of(a, threads);
    return PreparedCall.of(() -> factorisation.run(lu -> {}), factorisation::packed);
  }

  @Override
  protected PreparedCall<Matrix> invert(Matrix a, int threads) {
    var factorisation = Factorisation.of(a, threads);
    R064Store inverse = R064Store.FACTORY.make(a.rows(), a.cols());
    Consumer<LU<Double>> invert =
        lu -> {
          // RawLU sets only the ones of the identity, and takes the other cells to be zero.
          inverse.fillAll(0.0);
          withPivots(lu).getInverse(inverse);
        };
    return PreparedCall.of(() -> factorisation.run(invert), () -> OjAlgo.toMatrix(inverse));
  }

  @Override
  protected PreparedCall<Matrix> solve(Matrix a, Matrix b, int threads) {
    var factorisation = Factorisation.of(a, threads);
    R064Store rightSide = OjAlgo.byColumns(b);
    R064Store x = R064Store.FACTORY.make(b.rows(), b.cols());
    return PreparedCall.of(
        () -> factorisation.run(lu -> withPivots(lu).getSolution(rightSide, x)),
        () -> OjAlgo.toMatrix(x));
  }

  /**
   * ojAlgo's own {@code isSolvable} also refuses an invertible matrix whose rows differ in scale.
   */
  private static LU<Double> withPivots(LU<Double> lu) {
    MatrixStore<Double> u = lu.getU();
    requirePivots(u.getRowDim(), i -> u.doubleValue(i, i));
    return lu;
  }

  private record Factorisation(LU<Double> lu, PhysicalStore<Double> matrix, int threads) {
    /**
     * Given a large size, the factory picks the parallel DenseLU. The serial RawLU, which it picks
     * for a small one, is nearly twice as fast as DenseLU on one thread.
     */
    static Factorisation of(Matrix a, int threads) {
      PhysicalStore<Double> matrix = OjAlgo.byRows(a);
      return new Factorisation(
          threads > 2 ? LU.R064.make(matrix) : LU.R064.make(1, 1), matrix, threads);
    }

    void run(Consumer<LU<Double>> use) {
      OjAlgo.THREADS.run(
          threads,
          () -> {
            lu.decompose(matrix);
            use.accept(lu);
          });
    }

    PackedLu packed() {
      Matrix cells = OjAlgo.toMatrix(lu.getU());
      Matrix lower = OjAlgo.toMatrix(lu.getL());
      for (int i = 1; i < cells.rows(); i++) {
        cells.block(i, 0, 1, i).copyFrom(lower.block(i, 0, 1, i));
      }
      return new PackedLu(cells, lu.getPivotOrder());
    }
  }
}
