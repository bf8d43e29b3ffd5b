package org.crossmul.engines.classical;

import java.util.List;
import java.util.Map;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;
import org.crossmul.api.RangeTask;
import org.crossmul.engines.generation.AlsoFloat32;
import org.crossmul.engines.parallel.WorkerPool;
import org.crossmul.engines.parallel.WorkspacePool;

/** Cache blocking in plain Java. The tiles of C are independent, and are shared among threads. */
@AlsoFloat32
public final class TiledEngine implements MultiplicationEngine {
  /** The fewest multiplications that are worth waking a thread for. */
  private static final double WORK_PER_THREAD = 1 << 17;

  private final WorkerPool workers;
  private final WorkspacePool<Tile> tiles = new WorkspacePool<>(Tile::new);

  /** For {@link java.util.ServiceLoader}. */
  public TiledEngine() {
    this(new WorkerPool());
  }

  private TiledEngine(WorkerPool workers) {
    this.workers = workers;
  }

  @Override
  public String id() {
    return "tiled";
  }

  @Override
  public String description() {
    return "cache blocking on several threads, in plain Java";
  }

  @Override
  public List<EngineOption> options() {
    return List.of(EngineOption.THREADS);
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return new TiledEngine(new WorkerPool(settings.threads().orElse(workers.threads())));
  }

  @Override
  public Map<String, String> details() {
    return Map.of("tile", Tile.ROWS + "x" + Tile.DEPTH + "x" + Tile.COLS);
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Operands.check(a, b, c);
    if (Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      return;
    }
    if (c.cols() < Math.min(c.rows(), Tile.SHORT_ROW)) {
      // Cᵀ = Bᵀ·Aᵀ has the longer rows.
      multiplyByTiles(alpha, b.transpose(), a.transpose(), beta, c.transpose());
    } else {
      multiplyByTiles(alpha, a, b, beta, c);
    }
  }

  private void multiplyByTiles(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    int m = c.rows();
    int k = a.cols();
    int n = c.cols();
    int threads = (int) Math.min(workers.threads(), 1 + (double) m * k * n / WORK_PER_THREAD);
    int across = ceilDiv(n, Tile.COLS);
    int down = Math.min(m, Math.max(ceilDiv(m, Tile.ROWS), ceilDiv(threads, across)));
    workers.run(
        down * across,
        (part, worker) -> {
          int top = cut(m, part / across, down);
          int left = cut(n, part % across, across);
          int rows = cut(m, part / across + 1, down) - top;
          int cols = cut(n, part % across + 1, across) - left;
          Tile tile = tiles.take();
          tile.multiply(a.block(top, 0, rows, k), b.block(0, left, k, cols));
          tile.addTo(alpha, beta, c.block(top, left, rows, cols));
          tiles.give(tile);
        });
  }

  /** Where piece {@code index} starts when {@code length} is cut into even pieces. */
  private static int cut(int length, int index, int pieces) {
    return (int) ((long) length * index / pieces);
  }

  private static int ceilDiv(int positive, int divisor) {
    return (positive - 1) / divisor + 1;
  }

  @Override
  public void shareAmongThreads(int length, int shortest, RangeTask task) {
    workers.share(length, shortest, task);
  }

  @Override
  public void close() {
    workers.close();
    tiles.clear();
  }
}
