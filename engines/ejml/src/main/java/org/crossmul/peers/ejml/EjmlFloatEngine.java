package org.crossmul.peers.ejml;

import org.crossmul.api.ConvertingFloatEngine;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.peers.ejml.Storage.Products;
import org.ejml.data.FMatrixRBlock;
import org.ejml.data.FMatrixRMaj;
import org.ejml.dense.block.MatrixOps_FDRB;
import org.ejml.dense.block.MatrixOps_MT_FDRB;
import org.ejml.dense.row.CommonOps_FDRM;
import org.ejml.dense.row.CommonOps_MT_FDRM;

/** EJML's product of floats. */
public final class EjmlFloatEngine extends AbstractEjmlEngine<FloatMatrix>
    implements ConvertingFloatEngine {
  private static final Storage<FloatMatrix, FMatrixRMaj> ROWS =
      new Storage<>(
          "FMatrixRMaj",
          RowMajor::of,
          RowMajor::toMatrix,
          new Products<>(
              CommonOps_FDRM::mult, CommonOps_FDRM::multTransA, CommonOps_FDRM::multTransB),
          new Products<>(
              CommonOps_MT_FDRM::mult,
              CommonOps_MT_FDRM::multTransA,
              CommonOps_MT_FDRM::multTransB));

  private static final Storage<FloatMatrix, FMatrixRBlock> BLOCKS =
      new Storage<>(
          "FMatrixRBlock",
          x -> MatrixOps_FDRB.convert(RowMajor.of(x)),
          x -> RowMajor.toMatrix(MatrixOps_FDRB.convert(x, new FMatrixRMaj(x.numRows, x.numCols))),
          new Products<>(
              MatrixOps_FDRB::mult, MatrixOps_FDRB::multTransA, MatrixOps_FDRB::multTransB),
          new Products<>(
              MatrixOps_MT_FDRB::mult,
              MatrixOps_MT_FDRB::multTransA,
              MatrixOps_MT_FDRB::multTransB));

  /** Makes one that uses every processor. */
  public EjmlFloatEngine() {
    this(Runtime.getRuntime().availableProcessors());
  }

  private EjmlFloatEngine(int threads) {
    super(threads, ROWS, BLOCKS);
  }

  @Override
  public FloatEngine configure(EngineSettings settings) {
    return new EjmlFloatEngine(settings.threads().orElse(threads));
  }
}
