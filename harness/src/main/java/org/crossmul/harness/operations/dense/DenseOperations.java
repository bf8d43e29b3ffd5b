package org.crossmul.harness.operations.dense;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operations.derived.CheckSpec;
import org.crossmul.harness.operations.derived.CheckedCall;
import org.crossmul.harness.operations.derived.InputSpec;
import org.crossmul.harness.operations.derived.OperandShapes;
import org.crossmul.harness.operations.derived.RandomInput;
import org.crossmul.harness.operations.derived.Reduction;
import org.crossmul.harness.operations.derived.Severity;
import org.crossmul.reductions.DeterminantMethod;
import org.crossmul.reductions.InverseMethod;

/** The table of operations in doubles. */
public final class DenseOperations {
  private static final int VERIFIED_SIZE = 120;
  private static final int TIMED_SIZE = 1024;

  /** For the operations that cost several products. */
  private static final int TIMED_SIZE_IF_DEAR = 512;

  /** Below this size, one rounding error is as large as the tolerance of a rank. */
  private static final int LEAST_FOR_LOW_RANK = 8;

  /** A smaller matrix never reaches the engine. */
  private static final int LEAST_FOR_SCALING = 16;

  private DenseOperations() {}

  private interface Call extends Function<DenseCalls, CheckedCall<?>> {}

  private interface Source extends Function<RandomInput, DenseInput> {}

  public static List<Reduction> all() {
    return List.of(
        lup(),
        inverse(),
        solve(),
        det(),
        lstsq(),
        anyRank("pinv", OperandShapes.RECTANGLE, DenseInput::random, DenseCalls::pinv).build(),
        anyRank("rank", OperandShapes.RECTANGLE, DenseInput::repeatedRows, DenseCalls::rank)
            .build(),
        triangular("triangular-inverse", OperandShapes.SQUARE, DenseCalls::triangularInverse),
        triangular("triangular-solve", OperandShapes.SQUARE_SYSTEM, DenseCalls::triangularSolve),
        triangular(
            "triangular-multiply", OperandShapes.SQUARE_SYSTEM, DenseCalls::triangularMultiply),
        converse("multiply-by-squaring", DenseCalls::bySquaring),
        converse("multiply-by-inversion", DenseCalls::byInversion));
  }

  private static Reduction lup() {
    return new Row("lup", OperandShapes.SQUARE, TIMED_SIZE, DenseInput::random, DenseCalls::lup)
        .types(type -> true)
        .rectangles()
        .scalings(DenseInput::random, Severity.Rule.CLASSICAL_ONLY)
        .build();
  }

  private static Reduction inverse() {
    Call schur = calls -> calls.inverseBy(InverseMethod.SCHUR);
    Call normal = calls -> calls.inverseBy(InverseMethod.NORMAL);
    return new Row(
            "inverse", OperandShapes.SQUARE, TIMED_SIZE, DenseInput::random, DenseCalls::inverse)
        .types(type -> true)
        .scalings(MatrixType.CONDITION_2::general, Severity.Rule.MEASURED_ONLY)
        .method("schur", "the method schur", MatrixType.CONDITION_2::symmetric, schur)
        .method("normal", "the method normal", MatrixType.CONDITION_2::general, normal)
        .build();
  }

  private static Reduction solve() {
    Source square = draw -> MatrixType.CONDITION_2.general(draw).withSquareB(draw);
    return new Row(
            "solve", OperandShapes.SQUARE_SYSTEM, TIMED_SIZE, DenseInput::random, DenseCalls::solve)
        .types(type -> true)
        .scalings(square, Severity.Rule.MEASURED_ONLY)
        .method("by-inverse", "the method inverse", square, DenseCalls::solveByInverse)
        .build();
  }

  /** At the limit of condition, no digit of a determinant is certain. */
  private static Reduction det() {
    Call schur = calls -> calls.detBy(DeterminantMethod.SCHUR);
    return new Row(
            "det", OperandShapes.SQUARE, TIMED_SIZE, DenseInput::disguisedTriangle, DenseCalls::det)
        .types(type -> type != MatrixType.CONDITION_LIMIT)
        .scalings(MatrixType.CONDITION_2::general, Severity.Rule.MEASURED_ONLY)
        .method("schur", "the method schur", MatrixType.CONDITION_2::symmetric, schur)
        .build();
  }

  private static Reduction lstsq() {
    Source wide = draw -> MatrixType.CONDITION_2.general(draw.wide());
    return anyRank("lstsq", OperandShapes.RECTANGULAR_SYSTEM, DenseInput::random, DenseCalls::lstsq)
        .method("shortest", "the shortest of many solutions", wide, DenseCalls::shortestSolution)
        .build();
  }

  /** At the limit of condition, singular values lie on the cut-off, so the rank is not defined. */
  private static Row anyRank(String name, OperandShapes form, Source timed, Call call) {
    Row row = new Row(name, form, TIMED_SIZE_IF_DEAR, timed, call);
    return row.types(type -> type != MatrixType.CONDITION_LIMIT)
        .rectangles()
        .add(
            row.series("low-rank", "a matrix of half the full rank", DenseInput::lowRank)
                .between(LEAST_FOR_LOW_RANK, VERIFIED_SIZE)
                .wellScaled());
  }

  private static Reduction triangular(String name, OperandShapes form, Call call) {
    Source timed = draw -> DenseInput.triangle(draw).withSquareB(draw);
    Row row = new Row(name, form, TIMED_SIZE, timed, call);
    for (MatrixType type : MatrixType.values()) {
      if (type != MatrixType.CONDITION_2) {
        row.type(type, draw -> type.triangular(draw).withSquareB(draw));
      }
    }
    // Substitution and products have componentwise bounds. Inversion by blocks has none.
    Severity.Rule rule =
        form == OperandShapes.SQUARE ? Severity.Rule.MEASURED_ONLY : Severity.Rule.CLASSICAL_ONLY;
    return row.scalings(timed, rule).build(DenseInput::upper);
  }

  private static Reduction converse(String name, Call call) {
    Row row = new Row(name, OperandShapes.PRODUCT, TIMED_SIZE_IF_DEAR, DenseInput::factors, call);
    return row.add(
            row.series("tall", "a tall first factor", draw -> DenseInput.factors(draw.tall())))
        .add(row.series("wide", "a wide first factor", draw -> DenseInput.factors(draw.wide())))
        .scalings(DenseInput::factors, Severity.Rule.CLASSICAL_ONLY)
        .build();
  }

  /** Gathers the series of one operation. */
  private static final class Row {
    private final String name;
    private final OperandShapes form;
    private final CheckSpec timed;
    private final Call call;
    private final List<CheckSpec> checks = new ArrayList<>();

    Row(String name, OperandShapes form, int timedSize, Source timed, Call call) {
      this.name = name;
      this.form = form;
      this.timed = CheckSpec.timed(timedSize, maker(timed, call));
      this.call = call;
    }

    CheckSpec series(String id, String title, Source source) {
      return CheckSpec.of(id, title, VERIFIED_SIZE, maker(source, call));
    }

    Row add(CheckSpec series) {
      checks.add(series);
      return this;
    }

    void type(MatrixType type, Source source) {
      add(series(type.id(), type.title, source).under(type::severity));
    }

    Row types(Predicate<MatrixType> wanted) {
      Stream.of(MatrixType.values()).filter(wanted).forEach(type -> type(type, type::general));
      return this;
    }

    Row rectangles() {
      MatrixType type = MatrixType.CONDITION_2;
      return method("tall", "a tall matrix", draw -> type.general(draw.tall()), call)
          .method("wide", "a wide matrix", draw -> type.general(draw.wide()), call);
    }

    Row scalings(Source source, Severity.Rule rule) {
      Source graded = draw -> source.apply(draw).badlyScaled(draw);
      CheckSpec bad =
          series("badly-scaled", "badly scaled input", graded).badlyScaled().under(rule);
      return add(series("well-scaled", "well-scaled input", source).wellScaled())
          .add(bad.between(LEAST_FOR_SCALING, VERIFIED_SIZE));
    }

    /** Adds a call that only the reductions offer. */
    Row method(String id, String title, Source source, Call other) {
      return add(
          CheckSpec.of(id, title, VERIFIED_SIZE, maker(source, other))
              .under(Severity.Rule.ENGINES_ONLY));
    }

    Reduction build() {
      return build(a -> a);
    }

    /** Takes the part of the user's A that the operation reads. */
    Reduction build(UnaryOperator<Matrix> part) {
      InputSpec inputs =
          InputSpec.doubles(
              form,
              (subject, a, b) ->
                  call.apply(new DenseCalls(subject, DenseInput.of(part.apply(a), b))));
      return new Reduction(name, inputs, timed, List.copyOf(checks));
    }

    private static CheckSpec.Maker maker(Source source, Call call) {
      return (subject, draw) -> call.apply(new DenseCalls(subject, source.apply(draw)));
    }
  }
}
