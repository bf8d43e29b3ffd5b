package org.crossmul.peers.ojalgo;

import org.crossmul.api.Matrix;
import org.crossmul.peers.support.GlobalThreadCount;
import org.crossmul.peers.support.PeerDetails;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.machine.VirtualMachine;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.structure.Access2D;

/** ojAlgo's thread count, its version, and copies to and from its two dense storages. */
final class OjAlgo {
  /** {@code limitThreadsTo} can only lower the count, so each limit starts again from here. */
  private static final VirtualMachine MACHINE = OjAlgoUtils.ENVIRONMENT;

  static final GlobalThreadCount THREADS =
      new GlobalThreadCount(
          count -> OjAlgoUtils.ENVIRONMENT = MACHINE.limitBy((double) count / MACHINE.threads));

  private OjAlgo() {}

  static String version() {
    return PeerDetails.version("org.ojalgo", "ojalgo");
  }

  /** Returns a copy with one array for each row. */
  static RawStore byRows(Matrix matrix) {
    return RawStore.wrap(matrix.toArray());
  }

  /** Returns a copy in one column-major array. */
  static R064Store byColumns(Matrix matrix) {
    return R064Store.wrap(matrix.transpose().copy().data(), matrix.rows());
  }

  static Matrix toMatrix(Access2D<Double> store) {
    Matrix matrix = Matrix.zeros(store.getRowDim(), store.getColDim());
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.cols(); j++) {
        matrix.set(i, j, store.doubleValue(i, j));
      }
    }
    return matrix;
  }
}
