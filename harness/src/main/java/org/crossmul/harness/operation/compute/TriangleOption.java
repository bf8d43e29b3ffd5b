package org.crossmul.harness.operation.compute;

import java.util.List;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.TriangularMatrix;

/** {@code --triangle}: only one triangle of A, with the diagonal, is used. */
public enum TriangleOption {
  UPPER,
  LOWER;

  public static final ComputeOption<TriangleOption> OPTION =
      new ComputeOption<>(
          "--triangle",
          "HALF",
          "use only the upper or the lower triangle of A.",
          name -> EnumNames.parse("triangle", name, TriangleOption.class),
          List.of("--exact", "--mod", "--method"));

  /** Returns the triangle that the user asked for, if any. The rest of {@code a} becomes zero. */
  public static Optional<TriangularMatrix> apply(ComputeJob job, Matrix a) {
    return job.arguments().get(OPTION).map(half -> half.take(job, a));
  }

  private TriangularMatrix take(ComputeJob job, Matrix a) {
    Matrix upper = this == UPPER ? a : a.transpose();
    boolean changed = false;
    for (int i = 0; i < upper.rows(); i++) {
      for (int j = 0; j < Math.min(i, upper.cols()); j++) {
        changed |= upper.get(i, j) != 0;
        upper.set(i, j, 0);
      }
    }
    if (changed) {
      job.diagnostics()
          .note(
              job.nameOf(0)
                  + ": left out the entries outside the "
                  + EnumNames.of(this)
                  + " triangle");
    }
    return this == UPPER ? job.algebra().upperTriangle(a) : job.algebra().lowerTriangle(a);
  }
}
