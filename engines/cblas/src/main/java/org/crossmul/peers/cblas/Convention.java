package org.crossmul.peers.cblas;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.api.NumberType;
import org.crossmul.peers.support.Gemm;

/** The ways to export a product. Of those that a library has for a type, the first is called. */
enum Convention {
  /** C = A·B, row-major without padding, into zeros. */
  DENSE,
  CBLAS,
  FORTRAN,
  /** C += A·B on squares, column-major without padding. */
  SQUARE;

  static final List<Convention> BLAS = List.of(CBLAS, FORTRAN);

  /**
   * The length of a Fortran string of one letter, which is a hidden argument of a pointer's size.
   */
  private static final Pointer ONE_LETTER = Pointer.createConstant(1);

  Optional<String> symbol(NumberType type) {
    boolean doubles = type == NumberType.FLOAT64;
    return switch (this) {
      case DENSE -> Optional.of(doubles ? "crossmul_multiply" : "crossmul_multiply_f32");
      case CBLAS -> Optional.of("cblas_" + Gemm.routine(type));
      case FORTRAN -> Optional.of(Gemm.routine(type) + "_");
      case SQUARE -> doubles ? Optional.of("square_dgemm") : Optional.empty();
    };
  }

  /** Returns whether it takes alpha, beta, transposes, leading dimensions and empty shapes. */
  boolean isBlas() {
    return BLAS.contains(this);
  }

  static List<String> symbols(List<Convention> conventions, List<NumberType> types) {
    return conventions.stream()
        .flatMap(convention -> types.stream().flatMap(type -> convention.symbol(type).stream()))
        .toList();
  }

  /** Returns the arguments of a {@link ForeignCall}. The scalars have the routine's type. */
  List<Object> arguments(Gemm g, Number alpha, Pointer a, Pointer b, Number beta, Pointer c) {
    return switch (this) {
      case DENSE -> List.of(g.m(), g.k(), g.n(), a, b, c);
      case SQUARE -> List.of(g.n(), a, b, c);
      case CBLAS ->
          Stream.concat(
                  Stream.of(g.order(), g.transA(), g.transB()), shared(g, alpha, a, b, beta, c))
              .toList();
      case FORTRAN ->
          g.rowMajor()
              ? fortran(g.columnMajor(), alpha, b, a, beta, c)
              : fortran(g, alpha, a, b, beta, c);
    };
  }

  private static List<Object> fortran(
      Gemm g, Number alpha, Pointer left, Pointer right, Number beta, Pointer c) {
    List<Object> arguments = new ArrayList<>();
    Stream.concat(
            Stream.of(g.transposeA() ? 'T' : 'N', g.transposeB() ? 'T' : 'N'),
            shared(g, alpha, left, right, beta, c))
        .forEach(x -> arguments.add(x instanceof Pointer ? x : new ForeignCall.Referenced(x)));
    arguments.addAll(List.of(ONE_LETTER, ONE_LETTER));
    return arguments;
  }

  /** The arguments that the two BLAS interfaces have in common. */
  private static Stream<Object> shared(
      Gemm g, Number alpha, Pointer a, Pointer b, Number beta, Pointer c) {
    return Stream.of(g.m(), g.n(), g.k(), alpha, a, g.lda(), b, g.ldb(), beta, c, g.ldc());
  }
}
