package org.crossmul.harness.compute;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.harness.io.Heap;
import org.crossmul.harness.io.OutputMatrix;
import org.crossmul.reductions.exact.ExactLup;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.RationalMatrix;
import org.crossmul.reductions.exact.ResidueMatrix;

/** The operations modulo a prime. Input is read exactly, so 2/3 and 0.1 have residues too. */
final class ModularOperations {
  private final ComputeJob job;
  private final ModularAlgebra field;

  ModularOperations(ComputeJob job, long prime) {
    this.job = job;
    this.field = ModularAlgebra.on(job.engine(), prime);
  }

  ComputeResult run() {
    return switch (job.operation()) {
      case MULTIPLY -> multiply(residues(0), residues(1));
      case INVERSE -> result(field.inverse(residues(0)));
      case LUP -> lup(residues(0));
      case DET -> ComputeResult.ofIntegers(field.det(residues(0)));
      case SOLVE -> result(field.solve(residues(0), residues(1)));
      case RANK -> ExactOperations.rank(job, field.rank(residues(0)));
      case DRAZIN -> result(ExactOperations.withIndex(job, field.drazin(residues(0))));
      case CHARPOLY ->
          ComputeResult.ofIntegers(
              field.charpoly(residues(0), ExactOperations.charpolyMethod(job)));
      case POLYEVAL -> polyeval(job.rationals(0), job.rationals(1));
      default -> throw job.misrouted();
    };
  }

  private ComputeResult multiply(ResidueMatrix a, ResidueMatrix b) {
    if (a.cols() == b.rows()) {
      Heap.require("the product", a.rows(), b.cols(), 2 * Double.BYTES);
    }
    return result(field.multiply(a, b));
  }

  private ComputeResult lup(ResidueMatrix a) {
    ExactLup<ResidueMatrix> lup = field.lup(a);
    return job.lup(
        a.cols(), factor -> table(factor.of(lup.lower(), lup.upper(), lup.permutation())));
  }

  private ComputeResult polyeval(RationalMatrix coefficients, RationalMatrix points) {
    job.requireCoefficients(coefficients.rows(), coefficients.cols());
    long[] values = field.polyeval(list(coefficients), list(points));
    Matrix shaped = Matrix.zeros(points.rows(), points.cols());
    Arrays.setAll(shaped.data(), at -> (double) values[at]);
    return ComputeResult.of(OutputMatrix.ofIntegers(shaped));
  }

  private long[] list(RationalMatrix a) {
    return ExactOperations.cells(a).stream().mapToLong(field::residue).toArray();
  }

  private ResidueMatrix residues(int operand) {
    return field.residues(job.rationals(operand));
  }

  private static ComputeResult result(ResidueMatrix matrix) {
    return ComputeResult.of(table(matrix));
  }

  private static OutputMatrix table(ResidueMatrix matrix) {
    return OutputMatrix.ofIntegers(matrix.toDoubles());
  }
}
