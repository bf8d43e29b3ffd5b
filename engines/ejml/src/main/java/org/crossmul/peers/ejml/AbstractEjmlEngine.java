package org.crossmul.peers.ejml;

import java.util.List;
import java.util.Map;
import org.crossmul.api.EngineOption;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;
import org.crossmul.peers.support.GlobalThreadCount;
import org.crossmul.peers.support.PeerDetails;
import org.ejml.EjmlVersion;
import org.ejml.concurrency.EjmlConcurrency;

/** EJML's product, on whichever of its two dense storages is faster for the shape. */
abstract class AbstractEjmlEngine<M extends StridedMatrix> {
  private static final GlobalThreadCount THREADS =
      new GlobalThreadCount(EjmlConcurrency::setMaxThreads);

  /** With a smaller k or n, the set-up of each block's rows costs more than blocks save. */
  private static final int LEAST_BLOCKED = 8;

  /** The least m·k·n that is worth giving the work to EJML's pool and waiting for it. */
  private static final double LEAST_PARALLEL = 500_000;

  final int threads;
  private final Storage<M, ?> rows;
  private final Storage<M, ?> blocks;

  AbstractEjmlEngine(int threads, Storage<M, ?> rows, Storage<M, ?> blocks) {
    this.threads = threads;
    this.rows = rows;
    this.blocks = blocks;
  }

  public String id() {
    return "ejml";
  }

  public List<EngineOption> options() {
    return List.of(EngineOption.THREADS);
  }

  public String description() {
    return "EJML's mult on " + blocks.name() + ", in pure Java";
  }

  public Map<String, String> details() {
    String kernel = "mult on " + blocks.name() + "; on " + rows.name() + " when thin";
    return PeerDetails.of(EjmlVersion.VERSION, kernel);
  }

  public Map<String, String> details(int m, int k, int n) {
    return Map.of("storage", storage(k, n).name());
  }

  private Storage<M, ?> storage(int k, int n) {
    return Math.min(k, n) >= LEAST_BLOCKED ? blocks : rows;
  }

  public PreparedCall<M> convert(M a, M b) {
    // The parallel form lacks the serial one's kernel for a single column, and is slower there.
    boolean parallel =
        threads > 1 && b.cols() > 1 && (double) a.rows() * a.cols() * b.cols() >= LEAST_PARALLEL;
    PreparedCall<M> call = storage(a.cols(), b.cols()).prepare(a, b, parallel);
    return parallel ? PreparedCall.of(() -> THREADS.run(threads, call::run), call::result) : call;
  }
}
