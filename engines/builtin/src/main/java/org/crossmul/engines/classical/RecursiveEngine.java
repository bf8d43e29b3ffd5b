package org.crossmul.engines.classical;

import java.util.List;
import java.util.Map;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;

/** Divide and conquer by eight half-size products, which suits caches of any size. */
public final class RecursiveEngine implements MultiplicationEngine {
  /** Three blocks of this side fit in L1. */
  private static final int DEFAULT_CUTOFF = 32;

  private static final EngineOption CUTOFF =
      EngineOption.optional("cutoff", "" + DEFAULT_CUTOFF, "the longest side that is not halved");

  private final int cutoff;

  /** For {@link java.util.ServiceLoader}. */
  public RecursiveEngine() {
    this(DEFAULT_CUTOFF);
  }

  private RecursiveEngine(int cutoff) {
    this.cutoff = cutoff;
  }

  @Override
  public String id() {
    return "recursive";
  }

  @Override
  public String description() {
    return "eight half-size products, down to the three loops";
  }

  @Override
  public List<EngineOption> options() {
    return List.of(CUTOFF);
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return new RecursiveEngine(settings.integer(CUTOFF.key(), 1, Integer.MAX_VALUE).orElse(cutoff));
  }

  @Override
  public Map<String, String> details() {
    return Map.of(CUTOFF.key(), "" + cutoff);
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Operands.check(a, b, c);
    if (!Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      recurse(alpha, a, b, beta, c);
    }
  }

  private void recurse(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    if (Math.max(a.cols(), Math.max(c.rows(), c.cols())) <= cutoff) {
      NaiveEngine.byDefinition(alpha, a, b, beta, c);
      return;
    }
    for (Span i : halves(c.rows())) {
      for (Span j : halves(c.cols())) {
        // Cij ← alpha·Ai1·B1j + beta·Cij, then Cij ← alpha·Ai2·B2j + Cij
        for (Span p : halves(a.cols())) {
          recurse(alpha, block(a, i, p), block(b, p, j), p.start() == 0 ? beta : 1, block(c, i, j));
        }
      }
    }
  }

  /** A side within the cutoff stays whole, so that a thin product is not cut into tiny ones. */
  private List<Span> halves(int length) {
    int half = length / 2;
    return length <= cutoff
        ? List.of(new Span(0, length))
        : List.of(new Span(0, half), new Span(half, length - half));
  }

  private static Matrix block(Matrix matrix, Span rows, Span cols) {
    return matrix.block(rows.start(), cols.start(), rows.length(), cols.length());
  }

  private record Span(int start, int length) {}
}
