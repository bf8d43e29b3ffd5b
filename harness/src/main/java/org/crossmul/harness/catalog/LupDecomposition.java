package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.RECTANGLE;
import static org.crossmul.harness.operation.check.OperandShapes.SQUARE;
import static org.crossmul.harness.operation.check.Severity.Rule.CLASSICAL_ONLY;
import static org.crossmul.harness.oracle.MatrixEquation.norm;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.compute.Arguments;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeOption;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.EnumNames;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.ResidualAdvice;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.dense.DenseCase;
import org.crossmul.harness.operation.dense.DenseChecks;
import org.crossmul.harness.operation.dense.DenseInput;
import org.crossmul.harness.operation.exact.ExactCase;
import org.crossmul.harness.operation.exact.ExactChecks;
import org.crossmul.harness.oracle.MatrixEquation;
import org.crossmul.harness.oracle.Residues;
import org.crossmul.io.internal.write.OutputMatrix;
import org.crossmul.reductions.Lqup;
import org.crossmul.reductions.Lup;
import org.crossmul.reductions.Residual;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ExactLup;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.RationalMatrix;
import org.crossmul.reductions.exact.ResidueMatrix;

/** The factors of A = L·U·P, or of A = L·Q·U·P for any rank. */
final class LupDecomposition implements Operation.Exact, Operation.Modular {
  private static final ComputeOption<Factor> FACTOR =
      new ComputeOption<>(
          "--factor",
          "NAME",
          "give only L, U or P, or Q of the method general.",
          name -> EnumNames.parse("factor", name, Factor.class),
          List.of());

  private static final List<Factor> LUP_FACTORS = List.of(Factor.L, Factor.U, Factor.P);

  /** The six places that L, U and P can have in a library's result. */
  private static final List<List<Integer>> ORDERS =
      List.of(
          List.of(0, 1, 2),
          List.of(1, 2, 0),
          List.of(0, 2, 1),
          List.of(1, 0, 2),
          List.of(2, 0, 1),
          List.of(2, 1, 0));

  private enum Method {
    LUP,
    GENERAL
  }

  enum Factor {
    L,
    Q,
    U,
    P
  }

  @Override
  public Syntax syntax() {
    return Syntax.of("lup", "lup (A = L*U*P), general (A = L*Q*U*P, for any rank)", OperandSpec.A)
        .withExactMethods(Method.values())
        .withOptions(FACTOR);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Matrix a = job.doubles(0);
    if (isGeneral(job.arguments())) {
      Lqup<Matrix> lqup = job.algebra().lqup(a);
      new ResidualAdvice(job, job.measure(on -> on.lqup(a, lqup)), "|L*Q*U*P - A| / |A|")
          .afterElimination(false, (algebra, on) -> on.lqup(a, algebra.lqup(a)), "--exact");
      return LqupFactors.ofDoubles(lqup).result(job, wanted(job.arguments()));
    }
    Lup lup = job.algebra().lup(a);
    Residual residual = job.measure(on -> on.lup(a, lup));
    if (a.rows() == a.cols() && lup.isSingular()) {
      job.diagnostics()
          .warn("the matrix is singular to working precision; --method general shows its rank");
    } else if (a.rows() == a.cols()) {
      job.diagnostics().conditioning(lup.conditioning());
    }
    new ResidualAdvice(job, residual, "|L*U*P - A| / |A|")
        .afterElimination(false, (algebra, on) -> on.lup(a, algebra.lup(a)), "--exact");
    return result(
        job, a.cols(), List.of(lup::lower, lup::upper, lup::permutation), ComputeResult::output);
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    RationalMatrix a = job.rationals(0);
    return isGeneral(job.arguments())
        ? LqupFactors.ofRationals(algebra.lqup(a)).result(job, wanted(job.arguments()))
        : result(job, a.cols(), parts(algebra.lup(a)), OutputMatrix::of);
  }

  @Override
  public ComputeResult computeModulo(ComputeJob job, ModularAlgebra field) {
    ResidueMatrix a = job.residues(0, field);
    return isGeneral(job.arguments())
        ? LqupFactors.ofResidues(field.lqup(a)).result(job, wanted(job.arguments()))
        : result(job, a.cols(), parts(field.lup(a)), x -> OutputMatrix.ofIntegers(x.toDoubles()));
  }

  @Override
  public List<Variant> variants() {
    Variant lup =
        new DenseChecks("lup", SQUARE, DenseInput::random, LupDecomposition::check)
            .types(type -> true)
            .rectangles()
            .scalings(DenseInput::random, CLASSICAL_ONLY)
            .buildForLibrariesToo();
    return Stream.concat(Stream.of(lup), LqupChecks.variants().stream()).toList();
  }

  @Override
  public Variant exactVariant() {
    return ExactChecks.rational("lup-exact", RECTANGLE, 80, c -> check(c, on -> on.lup(c.a())));
  }

  @Override
  public Variant modularVariant() {
    return ExactChecks.modularElimination(
        "lup-mod", RECTANGLE, 1024, c -> check(c, on -> on.lup(c.a())));
  }

  @Override
  public List<String> factors(Arguments arguments) {
    return wanted(arguments).stream().map(Factor::name).toList();
  }

  private static List<Factor> wanted(Arguments arguments) {
    List<Factor> all = isGeneral(arguments) ? List.of(Factor.values()) : LUP_FACTORS;
    List<Factor> wanted = arguments.get(FACTOR).map(List::of).orElse(all);
    if (!all.containsAll(wanted)) {
      throw new UsageException(
          "only --method general has a factor Q; add that, or choose L, U or P");
    }
    return wanted;
  }

  private static boolean isGeneral(Arguments arguments) {
    return arguments.method(Method.class).orElse(Method.LUP) == Method.GENERAL;
  }

  private static <M> List<Supplier<M>> parts(ExactLup<M> lup) {
    return List.of(lup::lower, lup::upper, lup::permutation);
  }

  /** Forms only the wanted ones of L, U and P, since P can be far larger than A. */
  private static <M> ComputeResult result(
      ComputeJob job, int cols, List<Supplier<M>> factors, Function<M, OutputMatrix> output) {
    List<Factor> wanted = wanted(job.arguments());
    if (wanted.contains(Factor.P)) {
      job.requireMemory("the factor P", cols, cols, Double.BYTES);
    }
    return new ComputeResult.Matrices(
        wanted.stream()
            .map(factor -> output.apply(factors.get(LUP_FACTORS.indexOf(factor)).get()))
            .toList());
  }

  private static CheckedCall<?> check(DenseCase c) {
    PreparedCall<List<Matrix>> call =
        c.implementation() instanceof Implementation.Provider library
            ? library.prepare("lup", List.of(c.a()), 3, c.size(), c.size())
            : c.call(on -> on.lup(c.a()))
                .map(lup -> List.of(lup.lower(), lup.upper(), lup.permutation()));
    return CheckedCall.of(call, factors -> judge(c, factors)).refusableIf(c::mayBeSingular);
  }

  /** The factors exist unless a dependent row stands above an independent one. */
  private static <A, M> CheckedCall<?> check(ExactCase<A, M> c, Function<A, ExactLup<M>> lup) {
    return c.call(
            lup,
            f ->
                judge(
                    c.residues(c.a()),
                    c.residues(f.lower()),
                    c.residues(f.upper()),
                    c.residues(f.permutation())))
        .refusableIf(() -> c.echelon().independent().length() > c.echelon().rank());
  }

  /** ‖L·U·P − A‖ ÷ (n·ε·‖A‖), with the factors in any order. */
  private static Outcome judge(DenseCase c, List<Matrix> factors) {
    boolean shaped =
        ORDERS.stream()
            .anyMatch(
                at ->
                    isUpper(factors.get(at.get(0)).transpose())
                        && isUpper(factors.get(at.get(1)))
                        && isPermutation(factors.get(at.get(2))));
    return Outcome.require(shaped, "the factors are not a lower, an upper and a permutation matrix")
        .and(() -> c.outcome(c.ratio(new MatrixEquation(c.a(), factors), c.size() * norm(c.a()))));
  }

  private static Outcome judge(Residues a, Residues l, Residues u, Residues p) {
    boolean shaped =
        l.allCells((i, j) -> j < i || l.get(i, j) == (i.equals(j) ? 1 : 0))
            && u.allCells((i, j) -> j >= i || u.get(i, j) == 0)
            && p.allCells((i, j) -> p.get(i, j) <= 1)
            && Residues.sameProduct(List.of(p, p.transpose()), List.of());
    return Outcome.require(shaped, "the factors are not unit lower, upper and a permutation")
        .and(() -> Outcome.equation("L*U*P = A", List.of(l, u, p), List.of(a)));
  }

  private static boolean isUpper(Matrix a) {
    for (int i = 1; i < a.rows(); i++) {
      for (int j = 0; j < Math.min(i, a.cols()); j++) {
        if (a.get(i, j) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isPermutation(Matrix p) {
    BitSet rows = new BitSet();
    BitSet cols = new BitSet();
    for (int i = 0; i < p.rows(); i++) {
      for (int j = 0; j < p.cols(); j++) {
        if (p.get(i, j) != 0) {
          if (p.get(i, j) != 1 || rows.get(i) || cols.get(j)) {
            return false;
          }
          rows.set(i);
          cols.set(j);
        }
      }
    }
    return rows.cardinality() == Math.max(p.rows(), p.cols());
  }
}
