//DEPS org.ejml:ejml-ddense:0.42

import org.crossmul.api.ConvertingEngine;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_MT_DDRM;

/** EJML's threaded multTransA, which is given Aᵀ. */
public final class EjmlTransposed implements ConvertingEngine {
  @Override
  public String id() {
    return "release";
  }

  @Override
  public PreparedCall<Matrix> convert(Matrix a, Matrix b) {
    var left = new DMatrixRMaj(a.transpose().toArray());
    var right = new DMatrixRMaj(b.toArray());
    return PreparedCall.of(() -> CommonOps_MT_DDRM.multTransA(left, right, null))
        .map(c -> Matrix.wrap(c.data, 0, c.numRows, c.numCols, c.numCols, 1));
  }
}
