package org.crossmul.peers.ejml;

import java.util.Map;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.peers.support.ConvertingEngine;
import org.crossmul.peers.support.GlobalThreadCount;
import org.crossmul.peers.support.PeerDetails;
import org.ejml.EjmlVersion;
import org.ejml.concurrency.EjmlConcurrency;
import org.ejml.data.DMatrixRBlock;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.block.MatrixOps_DDRB;
import org.ejml.dense.block.MatrixOps_MT_DDRB;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_MT_DDRM;

/** EJML's product, on whichever of its two dense storages is faster for the shape. */
public final class EjmlEngine extends ConvertingEngine {
  private static final GlobalThreadCount THREADS =
      new GlobalThreadCount(EjmlConcurrency::setMaxThreads);

  /** With a smaller k or n, the set-up of each block's rows costs more than blocks save. */
  private static final int LEAST_BLOCKED = 8;

  /** The least m·k·n that is worth giving the work to EJML's pool and waiting for it. */
  private static final double LEAST_PARALLEL = 500_000;

  /** Makes one that uses every processor. */
  public EjmlEngine() {
    this(Runtime.getRuntime().availableProcessors());
  }

  private EjmlEngine(int threads) {
    super(threads, EjmlEngine::new);
  }

  @Override
  public String id() {
    return "ejml";
  }

  @Override
  public String description() {
    return "EJML's dense product, in pure Java";
  }

  @Override
  public Map<String, String> details() {
    return PeerDetails.of(EjmlVersion.VERSION, "mult on DMatrixRBlock; on DMatrixRMaj when thin");
  }

  @Override
  public Map<String, String> details(int m, int k, int n) {
    return Map.of("storage", isBlocked(k, n) ? "DMatrixRBlock" : "DMatrixRMaj");
  }

  @Override
  protected PreparedCall<Matrix> convert(Matrix a, Matrix b) {
    DMatrixRMaj left = RowMajor.of(a);
    DMatrixRMaj right = RowMajor.of(b);
    DMatrixRMaj product = new DMatrixRMaj(a.rows(), b.cols());
    boolean parallel = threads > 1 && (double) a.rows() * a.cols() * b.cols() >= LEAST_PARALLEL;
    return isBlocked(a.cols(), b.cols())
        ? byBlocks(left, right, product, parallel)
        : byRows(left, right, product, parallel);
  }

  private static boolean isBlocked(int k, int n) {
    return Math.min(k, n) >= LEAST_BLOCKED;
  }

  private PreparedCall<Matrix> byRows(
      DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, boolean parallel) {
    // The parallel form lacks the serial one's kernel for a single column, and is slower there.
    Runnable call =
        parallel && b.numCols > 1
            ? onPool(() -> CommonOps_MT_DDRM.mult(a, b, c))
            : () -> CommonOps_DDRM.mult(a, b, c);
    return PreparedCall.of(call, () -> RowMajor.toMatrix(c));
  }

  private PreparedCall<Matrix> byBlocks(
      DMatrixRMaj left, DMatrixRMaj right, DMatrixRMaj product, boolean parallel) {
    DMatrixRBlock a = MatrixOps_DDRB.convert(left);
    DMatrixRBlock b = MatrixOps_DDRB.convert(right);
    DMatrixRBlock c = new DMatrixRBlock(product.numRows, product.numCols);
    Runnable call =
        parallel
            ? onPool(() -> MatrixOps_MT_DDRB.mult(a, b, c))
            : () -> MatrixOps_DDRB.mult(a, b, c);
    return PreparedCall.of(call, () -> RowMajor.toMatrix(MatrixOps_DDRB.convert(c, product)));
  }

  private Runnable onPool(Runnable call) {
    return () -> THREADS.run(threads, call);
  }
}
