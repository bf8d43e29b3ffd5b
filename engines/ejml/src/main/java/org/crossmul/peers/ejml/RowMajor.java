package org.crossmul.peers.ejml;

import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrixRMaj;

/** Copies between views and EJML's row-major matrices. */
final class RowMajor {
  private RowMajor() {}

  static DMatrixRMaj of(Matrix matrix) {
    return DMatrixRMaj.wrap(matrix.rows(), matrix.cols(), matrix.copy().data());
  }

  static FMatrixRMaj of(FloatMatrix matrix) {
    return FMatrixRMaj.wrap(matrix.rows(), matrix.cols(), matrix.copy().data());
  }

  static Matrix toMatrix(DMatrixRMaj matrix) {
    return Matrix.wrap(matrix.data, 0, matrix.numRows, matrix.numCols, matrix.numCols, 1).copy();
  }

  static FloatMatrix toMatrix(FMatrixRMaj matrix) {
    return FloatMatrix.wrap(matrix.data, 0, matrix.numRows, matrix.numCols, matrix.numCols, 1)
        .copy();
  }
}
