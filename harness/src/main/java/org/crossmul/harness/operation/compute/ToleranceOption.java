package org.crossmul.harness.operation.compute;

import java.util.List;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.harness.console.UsageException;
import org.crossmul.io.internal.Printable;
import org.crossmul.reductions.LeastSquares;
import org.crossmul.reductions.Residual;

/** {@code --tolerance}, for the operations that decide a rank in doubles. */
public final class ToleranceOption {
  public static final ComputeOption<Double> OPTION =
      new ComputeOption<>(
          "--tolerance",
          "T",
          "a singular value up to T times the largest counts as zero (default: max(m,n)*2^-52).",
          ToleranceOption::parse,
          List.of("--exact", "--mod"));

  private ToleranceOption() {}

  private static double parse(String text) {
    try {
      double value = Double.parseDouble(text);
      if (value >= 0 && value < 1) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new UsageException("--tolerance takes a number, not " + Printable.excerpt(text), e);
    }
    throw new UsageException("--tolerance is relative, so it must be at least 0 and below 1");
  }

  /** Factors A, and warns if the default tolerance cuts its rank only because of its units. */
  public static LeastSquares factor(ComputeJob job, Matrix a) {
    Optional<Double> tolerance = job.arguments().get(OPTION);
    if (tolerance.isPresent()) {
      return job.algebra().leastSquares(a, tolerance.get());
    }
    LeastSquares factored = job.algebra().leastSquares(a);
    RankCut.warning(job.algebra(), a, factored).ifPresent(job.diagnostics()::warn);
    return factored;
  }

  /**
   * Gives the rank, the condition and the residual. What the user's tolerance drops from A is no
   * fault.
   */
  public static void describe(
      ComputeJob job, LeastSquares factored, Residual residual, String formula) {
    double tolerance = job.arguments().get(OPTION).orElse(0.0);
    double ratio =
        tolerance == 0
            ? residual.ratio()
            : Math.min(residual.ratio(), residual.relative() / tolerance);
    job.diagnostics().say("rank", Integer.toString(factored.rank()));
    job.diagnostics().say("tolerance", Diagnostics.brief(factored.tolerance()));
    job.diagnostics().conditioning(factored.conditioning());
    new ResidualAdvice(job, new Residual(residual.relative(), ratio), formula).afterReflections();
  }
}
