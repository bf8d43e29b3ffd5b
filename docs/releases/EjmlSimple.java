//DEPS org.ejml:ejml-simple:0.42

import org.crossmul.api.ConvertingEngine;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.ops.SimpleOperations_DDRM;

/** The products behind EJML's SimpleMatrix: multTransA for a column-major A, and else mult. */
public final class EjmlSimple implements ConvertingEngine {
  @Override
  public String id() {
    return "release";
  }

  @Override
  public PreparedCall<Matrix> convert(Matrix a, Matrix b) {
    boolean columnMajor = a.rowStride() < a.colStride();
    var operations = new SimpleOperations_DDRM();
    var left = new DMatrixRMaj((columnMajor ? a.transpose() : a).toArray());
    var right = new DMatrixRMaj(b.toArray());
    var c = new DMatrixRMaj(a.rows(), b.cols());
    return PreparedCall.of(
        columnMajor
            ? () -> operations.multTransA(left, right, c)
            : () -> operations.mult(left, right, c),
        () -> Matrix.wrap(c.data, 0, c.numRows, c.numCols, c.numCols, 1));
  }
}
