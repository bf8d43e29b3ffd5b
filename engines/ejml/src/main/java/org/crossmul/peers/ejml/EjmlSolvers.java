package org.crossmul.peers.ejml;

import java.util.Map;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.peers.support.LuProvider;
import org.crossmul.peers.support.PackedLu;
import org.crossmul.peers.support.PeerDetails;
import org.ejml.EjmlVersion;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;

/** EJML's LU factorisation and the solver on it, which {@code CommonOps_DDRM} also uses. */
public final class EjmlSolvers extends LuProvider {
  @Override
  public String id() {
    return "ejml-solvers";
  }

  @Override
  public String description() {
    return "EJML's LU factorisation and solver, on one thread";
  }

  @Override
  public Map<String, String> details() {
    return PeerDetails.singleThreaded(EjmlVersion.VERSION, "LUDecompositionAlt_DDRM");
  }

  @Override
  protected PreparedCall<PackedLu> factor(Matrix a, int threads) {
    DMatrixRMaj matrix = RowMajor.of(a);
    var lu = new LUDecompositionAlt_DDRM();
    return PreparedCall.of(
        () -> lu.decompose(matrix),
        () -> new PackedLu(RowMajor.toMatrix(lu.getLU()), lu.getPivot()));
  }

  @Override
  protected PreparedCall<Matrix> invert(Matrix a, int threads) {
    Solver solver = new Solver(a);
    DMatrixRMaj inverse = new DMatrixRMaj(a.rows(), a.cols());
    return PreparedCall.of(
        () -> solver.factored().invert(inverse), () -> RowMajor.toMatrix(inverse));
  }

  @Override
  protected PreparedCall<Matrix> solve(Matrix a, Matrix b, int threads) {
    Solver solver = new Solver(a);
    DMatrixRMaj rightSide = RowMajor.of(b);
    DMatrixRMaj x = rightSide.createLike();
    return PreparedCall.of(() -> solver.factored().solve(rightSide, x), () -> RowMajor.toMatrix(x));
  }

  private static final class Solver {
    private final LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();
    private final LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(lu);
    private final DMatrixRMaj matrix;

    Solver(Matrix a) {
      matrix = RowMajor.of(a);
    }

    /**
     * Factors the matrix again. EJML reports success even at a zero pivot, and would divide by it.
     */
    LinearSolverLu_DDRM factored() {
      solver.setA(matrix);
      requirePivots(matrix.numRows, i -> lu.getLU().get(i, i));
      return solver;
    }
  }
}
