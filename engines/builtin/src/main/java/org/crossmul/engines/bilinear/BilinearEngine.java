package org.crossmul.engines.bilinear;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;
import org.crossmul.api.RangeTask;
import org.crossmul.engines.parallel.WorkspacePool;
import org.crossmul.engines.scaling.ScalingOption;
import org.crossmul.engines.scheme.ProductSize;
import org.jspecify.annotations.Nullable;

/** Everything that the bilinear engines share, given an algorithm. */
abstract class BilinearEngine implements MultiplicationEngine {
  static final List<EngineOption> OPTIONS =
      List.of(Depth.CUTOFF, Depth.LEVELS, Leaf.OPTION, EngineOption.THREADS, ScalingOption.OPTION);

  private final Algorithm algorithm;
  private final Depth depth;
  private final int threads;
  private final WorkspacePool<Workspace> workspaces = new WorkspacePool<>(Workspace::new);

  /** The default leaf is loaded on first use, because making an engine must be cheap. */
  private @Nullable Leaf leaf;

  BilinearEngine(Algorithm algorithm) {
    this.algorithm = algorithm;
    this.depth = Depth.AUTOMATIC;
    this.threads = Runtime.getRuntime().availableProcessors();
  }

  BilinearEngine(Algorithm algorithm, EngineSettings settings) {
    this.algorithm = algorithm;
    this.depth = Depth.of(settings);
    this.threads = Leaf.threads(settings);
    this.leaf = Leaf.named(settings).orElse(null);
  }

  @Override
  public List<EngineOption> options() {
    return OPTIONS;
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Operands.check(a, b, c);
    if (Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      return;
    }
    RecursionPlan plan = plan(c.rows(), a.cols(), c.cols());
    Workspace workspace = workspaces.take();
    try {
      new Recursion(plan, algorithm.schedule(), leaf(), workspace)
          .multiply(0, alpha, a, b, beta, c);
    } finally {
      workspace.forgetOperands();
      workspaces.give(workspace);
    }
  }

  @Override
  public ErrorModel errorModel() {
    Leaf bottom = leaf();
    ErrorModel ofLeaf = bottom.engine().errorModel();
    String formula = algorithm.errorFormula();
    if (!bottom.isClassical()) {
      formula += "; the leaf has its own factor in place of k0^2: " + ofLeaf.formula();
    }
    ErrorModel.Factor factor = (m, k, n) -> ErrorBound.factor(plan(m, k, n), bottom);
    return algorithm.isApproximate() || ofLeaf.kind() == ErrorModel.Kind.APPROXIMATE
        ? ErrorModel.approximate(formula, factor)
        : ErrorModel.normwise(formula, factor);
  }

  @Override
  public long exactIntegerLimit(int m, int k, int n) {
    return algorithm.isApproximate() ? 0 : ExactIntegerLimit.of(plan(m, k, n), leaf());
  }

  @Override
  public double exponent() {
    return algorithm.exponent();
  }

  @Override
  public Map<String, String> details() {
    return Map.of(Leaf.OPTION.key(), leaf().name());
  }

  @Override
  public Map<String, String> details(int m, int k, int n) {
    RecursionPlan plan = plan(m, k, n);
    Map<String, String> details = new LinkedHashMap<>();
    details.put(Depth.LEVELS.key(), Integer.toString(plan.depth()));
    details.put("leaf shape", plan.leaf().toString());
    details.putAll(algorithm.details(plan.depth()));
    return details;
  }

  @Override
  public void shareAmongThreads(int length, int shortest, RangeTask task) {
    leaf().workers().share(length, shortest, task);
  }

  @Override
  public synchronized void close() {
    workspaces.clear();
    if (leaf != null) {
      leaf.close();
    }
  }

  private RecursionPlan plan(int m, int k, int n) {
    ProductSize shape = new ProductSize(m, k, n);
    return RecursionPlan.of(algorithm, depth.of(algorithm, shape), shape);
  }

  private synchronized Leaf leaf() {
    if (leaf == null) {
      leaf = Leaf.fastest(threads);
    }
    return leaf;
  }
}
