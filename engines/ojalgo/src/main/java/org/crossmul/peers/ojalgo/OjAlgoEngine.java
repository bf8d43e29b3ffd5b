package org.crossmul.peers.ojalgo;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crossmul.api.ConvertingEngine;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.PreparedCall;
import org.crossmul.peers.support.PeerDetails;
import org.ojalgo.matrix.store.PhysicalStore;

/** ojAlgo's product, on whichever of its two dense storages is faster for the shape. */
public final class OjAlgoEngine implements ConvertingEngine {
  /**
   * The JIT compiler vectorises {@code RawStore}'s loop along a row, which is faster from this
   * length. Below it {@code R064Store} is faster, with its unrolled kernels and its loops down the
   * columns.
   */
  private static final int LEAST_VECTORISED_ROW = 16;

  /** ojAlgo never splits a product with no more rows than this. */
  private static final int MOST_SERIAL_ROWS = 32;

  private final int threads;

  /** Makes one that uses every processor. */
  public OjAlgoEngine() {
    this(Runtime.getRuntime().availableProcessors());
  }

  private OjAlgoEngine(int threads) {
    this.threads = threads;
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return new OjAlgoEngine(settings.threads().orElse(threads));
  }

  @Override
  public List<EngineOption> options() {
    return List.of(EngineOption.THREADS);
  }

  @Override
  public String id() {
    return "ojalgo";
  }

  @Override
  public String description() {
    return "ojAlgo's dense product, in pure Java";
  }

  @Override
  public Map<String, String> details() {
    return PeerDetails.of(
        OjAlgo.version(), "fillByMultiplying on RawStore; on R064Store when thin");
  }

  @Override
  public Map<String, String> details(int m, int k, int n) {
    return Map.of("storage", n >= LEAST_VECTORISED_ROW ? "RawStore" : "R064Store");
  }

  @Override
  public PreparedCall<Matrix> convert(Matrix a, Matrix b) {
    Function<Matrix, PhysicalStore<Double>> store =
        b.cols() >= LEAST_VECTORISED_ROW ? OjAlgo::byRows : OjAlgo::byColumns;
    PhysicalStore<Double> left = store.apply(a);
    PhysicalStore<Double> right = store.apply(b);
    PhysicalStore<Double> product = store.apply(Matrix.zeros(a.rows(), b.cols()));
    Runnable call = () -> product.fillByMultiplying(left, right);
    // The smallest products take no longer than the lock on the thread count.
    Runnable limited =
        a.rows() <= MOST_SERIAL_ROWS ? call : () -> OjAlgo.THREADS.run(threads, call);
    return PreparedCall.of(limited, () -> OjAlgo.toMatrix(product));
  }
}
