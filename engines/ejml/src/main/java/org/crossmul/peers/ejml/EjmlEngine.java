package org.crossmul.peers.ejml;

import org.crossmul.api.ConvertingEngine;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.peers.ejml.Storage.Products;
import org.ejml.data.DMatrixRBlock;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.block.MatrixOps_DDRB;
import org.ejml.dense.block.MatrixOps_MT_DDRB;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_MT_DDRM;

/** EJML's product of doubles. */
public final class EjmlEngine extends AbstractEjmlEngine<Matrix> implements ConvertingEngine {
  private static final Storage<Matrix, DMatrixRMaj> ROWS =
      new Storage<>(
          "DMatrixRMaj",
          RowMajor::of,
          RowMajor::toMatrix,
          new Products<>(
              CommonOps_DDRM::mult, CommonOps_DDRM::multTransA, CommonOps_DDRM::multTransB),
          new Products<>(
              CommonOps_MT_DDRM::mult,
              CommonOps_MT_DDRM::multTransA,
              CommonOps_MT_DDRM::multTransB));

  private static final Storage<Matrix, DMatrixRBlock> BLOCKS =
      new Storage<>(
          "DMatrixRBlock",
          x -> MatrixOps_DDRB.convert(RowMajor.of(x)),
          x -> RowMajor.toMatrix(MatrixOps_DDRB.convert(x, new DMatrixRMaj(x.numRows, x.numCols))),
          new Products<>(
              MatrixOps_DDRB::mult, MatrixOps_DDRB::multTransA, MatrixOps_DDRB::multTransB),
          new Products<>(
              MatrixOps_MT_DDRB::mult,
              MatrixOps_MT_DDRB::multTransA,
              MatrixOps_MT_DDRB::multTransB));

  /** Makes one that uses every processor. */
  public EjmlEngine() {
    this(Runtime.getRuntime().availableProcessors());
  }

  private EjmlEngine(int threads) {
    super(threads, ROWS, BLOCKS);
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return new EjmlEngine(settings.threads().orElse(threads));
  }
}
