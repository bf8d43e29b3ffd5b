package org.crossmul.peers.cblas;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.util.Objects;
import java.util.SplittableRandom;
import org.crossmul.api.NumberType;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;
import org.crossmul.peers.support.Gemm;
import org.crossmul.peers.support.GlobalThreadCount;
import org.crossmul.peers.support.NativeArray;
import org.crossmul.peers.support.NativeBlas;
import org.crossmul.peers.support.NativeProduct;
import org.crossmul.peers.support.Views;

/**
 * A library's function for the products of one number type, and how to call it.
 *
 * @param guarded whether each product is computed twice: with its operands starting at a guard
 *     page, and ending at one
 */
record Routine(
    Convention convention,
    NumberType type,
    Function function,
    GlobalThreadCount threadCount,
    int threads,
    boolean guarded) {

  boolean supports(int m, int k, int n) {
    return convention != Convention.SQUARE || (m == k && k == n);
  }

  /** As {@code BlasEngine.bind}. */
  <M extends StridedMatrix> PreparedCall<M> bind(double alpha, M a, M b, double beta, M c) {
    if (!supports(a.rows(), a.cols(), b.cols())) {
      throw new IllegalArgumentException(function.getName() + " takes only square matrices");
    }
    if (convention.isBlas()) {
      return placed(alpha, a, b, beta, c);
    }
    if (a.isEmpty() || b.isEmpty()) {
      return PreparedCall.of(() -> Views.scale(c, beta), () -> c);
    }
    // A kernel that must add to C is given a C to add to, or else one that overwrites would pass.
    boolean adds = convention == Convention.SQUARE && alpha == 1 && beta != 0;
    M start = packed(c);
    Views.scale(start, adds ? beta : 0);
    return placed(1, packed(a), packed(b), adds ? 1 : 0, start)
        .map(
            product -> {
              if (alpha != 1 || (beta != 0 && !adds)) {
                Views.add(alpha, product, beta, c);
                return c;
              }
              return product;
            });
  }

  /** Returns a copy without padding, in the convention's order. */
  private <M extends StridedMatrix> M packed(M x) {
    return convention == Convention.SQUARE
        ? Views.transpose(Views.copy(Views.transpose(x)))
        : Views.copy(x);
  }

  private <M extends StridedMatrix> PreparedCall<M> placed(
      double alpha, M a, M b, double beta, M c) {
    if (!guarded) {
      return new NativeProduct<>(new Binding(this, Position.ALIGNED), alpha, a, b, beta, c);
    }
    var starting = new NativeProduct<>(new Binding(this, Position.AT_START), alpha, a, b, beta, c);
    var ending = new NativeProduct<>(new Binding(this, Position.AT_END), alpha, a, b, beta, c);
    // The two may round differently, so they cannot be compared. The shape chooses the one to
    // judge.
    return new SplittableRandom(Objects.hash(a.rows(), a.cols(), b.cols())).nextBoolean()
        ? inTurn(starting, ending)
        : inTurn(ending, starting);
  }

  private static <M> PreparedCall<M> inTurn(PreparedCall<M> first, PreparedCall<M> judged) {
    return PreparedCall.of(
        () -> {
          first.run();
          judged.run();
        },
        () -> {
          first.result();
          return judged.result();
        },
        () -> {
          first.close();
          judged.close();
        });
  }

  /** Where an operand lies. */
  private enum Position {
    ALIGNED,
    AT_START,
    AT_END
  }

  private record Binding(Routine routine, Position position) implements NativeBlas<Pointer> {
    @Override
    public String name() {
      return routine.function.getName();
    }

    @Override
    public int margin() {
      return position == Position.ALIGNED ? MARGIN : 0;
    }

    @Override
    public NativeArray<Pointer> allocate(String operand, long length) {
      return position == Position.ALIGNED
          ? JnaArray.aligned(routine.type, length)
          : GuardPages.allocate(operand, routine.type, length, position == Position.AT_END);
    }

    @Override
    public Runnable gemm(Gemm g, double alpha, Pointer a, Pointer b, double beta, Pointer c) {
      var arguments = routine.convention.arguments(g, scalar(alpha), a, b, scalar(beta), c);
      Runnable call = new ForeignCall(routine.function, arguments);
      boolean clears = !routine.convention.isBlas() && beta == 0;
      long bytesOfC = (long) g.m() * g.n() * routine.type.bytes();
      return () -> {
        if (clears) {
          c.clear(bytesOfC);
        }
        routine.threadCount.run(routine.threads, call);
      };
    }

    private Number scalar(double value) {
      if (routine.type == NumberType.FLOAT32) {
        return (float) value;
      }
      return value;
    }
  }
}
