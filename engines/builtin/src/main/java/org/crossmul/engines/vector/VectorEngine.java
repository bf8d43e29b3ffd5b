package org.crossmul.engines.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;
import org.crossmul.api.RangeTask;
import org.crossmul.engines.fused.FusedMultiplier;
import org.crossmul.engines.fused.RowAdder;
import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.generation.AlsoFloat32;
import org.crossmul.engines.parallel.WorkerPool;
import org.crossmul.engines.parallel.WorkspacePool;
import org.jspecify.annotations.Nullable;

/**
 * Packed panels and a Vector API micro-kernel, on several threads. The constructor loads no vector
 * code, so it works where the engine is unavailable.
 */
@AlsoFloat32
public final class VectorEngine implements MultiplicationEngine, FusedMultiplier {
  /** Up to this many multiplications, about 18³, the small kernel beats any that needs set-up. */
  private static final int SMALL = 6000;

  /** The same for scalar code, in the layouts that the small kernel cannot take. */
  private static final int TINY = 1000;

  private final Tuning tuning;
  private final WorkerPool pool;
  private final @Nullable ThreadScratch[] helperScratch;
  private final WorkspacePool<ProductDispatcher> dispatchers =
      new WorkspacePool<>(this::newDispatcher);
  private @Nullable Kernels kernels;

  /** For {@link java.util.ServiceLoader}. */
  public VectorEngine() {
    this(Tuning.AUTOMATIC, new WorkerPool());
  }

  private VectorEngine(Tuning tuning, WorkerPool pool) {
    this.tuning = tuning;
    this.pool = pool;
    this.helperScratch = new ThreadScratch[pool.threads()];
  }

  private ProductDispatcher newDispatcher() {
    var threads = new KernelThreads(pool, kernels(), helperScratch);
    return new ProductDispatcher(kernels(), tuning.blocking(), threads);
  }

  @Override
  public String id() {
    return "vector";
  }

  @Override
  public String description() {
    return "packed panels and a Vector API micro-kernel, on several threads";
  }

  @Override
  public Optional<String> unavailableReason() {
    return VectorSupport.UNAVAILABLE_REASON;
  }

  @Override
  public List<EngineOption> options() {
    return List.of(EngineOption.THREADS, Tuning.BITS, Tuning.MC, Tuning.KC, Tuning.NC);
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return new VectorEngine(
        tuning.with(settings), new WorkerPool(settings.threads().orElse(pool.threads())));
  }

  @Override
  public Map<String, String> details() {
    return VectorSupport.UNAVAILABLE_REASON.isPresent() ? Map.of() : tuning.details();
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Operands.check(a, b, c);
    if (Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      return;
    }
    double work = (double) c.rows() * c.cols() * a.cols();
    if (work <= SMALL && hasVectorRows(b) && hasVectorRows(c)) {
      kernels().small.multiply(alpha, a, b, beta, c);
    } else if (work <= TINY) {
      ScalarProduct.multiply(alpha, a, b, beta, c);
    } else {
      ProductDispatcher dispatcher = dispatchers.take();
      dispatcher.multiply(alpha, a, b, beta, c);
      dispatchers.give(dispatcher);
    }
  }

  private boolean hasVectorRows(Matrix matrix) {
    return matrix.colStride() == 1 && matrix.cols() >= kernels().smallLanes;
  }

  /** Threads that race here store the same immutable object. */
  private Kernels kernels() {
    Kernels known = kernels;
    if (known == null) {
      known = tuning.kernels();
      kernels = known;
    }
    return known;
  }

  @Override
  public void multiply(WeightedBlocks a, WeightedBlocks b, WeightedBlocks c) {
    ProductDispatcher dispatcher = dispatchers.take();
    dispatcher.multiply(a, b, c);
    dispatchers.give(dispatcher);
  }

  @Override
  public int updates(int k) {
    return Blocking.ceilDiv(k, tuning.blocking().kc());
  }

  @Override
  public WorkerPool workers() {
    return pool;
  }

  @Override
  public RowAdder adder() {
    return kernels().adder;
  }

  @Override
  public void shareAmongThreads(int length, int shortest, RangeTask task) {
    pool.share(length, shortest, task);
  }

  @Override
  public void close() {
    pool.close();
    Arrays.fill(helperScratch, null);
    dispatchers.clear();
  }
}
