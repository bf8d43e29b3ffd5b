package org.crossmul.testkit.internal.cases;

import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * Everything that decides the arguments of one call.
 *
 * @param guards what the arrays hold outside the operands
 * @param unread what C holds if beta is 0, and A and B if alpha is 0
 * @param edit if not 0, selects a change to one or two cells of A (odd) or B (even)
 */
public record CallSpec(
    ProductShape shape,
    double alpha,
    double beta,
    OperandLayout a,
    OperandLayout b,
    OperandLayout c,
    Sharing sharing,
    Values values,
    Filler guards,
    Filler unread,
    int edit,
    long seed) {

  /** Returns C ← A·B on small integers in row-major arrays of their own. */
  public static CallSpec plain(ProductShape shape) {
    OperandLayout tight = OperandLayout.PLAIN;
    Filler finite = Filler.FINITE;
    return new CallSpec(
        shape, 1, 0, tight, tight, tight, Sharing.NONE, Values.SMALL, finite, finite, 0, 0);
  }

  /** Returns a copy with the changes that {@code change} makes. */
  public CallSpec with(Consumer<Draft> change) {
    var draft = new Draft();
    change.accept(draft);
    return draft.toCall();
  }

  public OperandLayout layout(Operand operand) {
    return operand.pick(a, b, c);
  }

  public boolean hasPlainLayouts() {
    return a.equals(OperandLayout.PLAIN)
        && b.equals(OperandLayout.PLAIN)
        && c.equals(OperandLayout.PLAIN);
  }

  /** Whether A and B take part in the result. */
  public boolean hasProduct() {
    return alpha != 0 && shape.k() > 0;
  }

  /** Whether alpha is ±1 and beta is 0 or ±1, so that integers multiply exactly. */
  public boolean hasUnitScalars() {
    return Math.abs(alpha) == 1 && (beta == 0 || Math.abs(beta) == 1);
  }

  /** Whether alpha is a power of two that beta does not dwarf, so that it rounds no term or sum. */
  public boolean hasExactAlpha() {
    double size = Math.abs(alpha);
    return size == Math.scalb(1.0, Math.getExponent(size)) && Math.abs(beta) <= 128 * size;
  }

  String description() {
    var parts = new StringJoiner(", ");
    parts.add(shape + " (m x k x n)");
    parts.add("alpha = " + Formats.number(alpha)).add("beta = " + Formats.number(beta));
    for (Operand operand : Operand.values()) {
      if (!layout(operand).equals(OperandLayout.PLAIN)) {
        parts.add(operand + " " + layout(operand).description());
      }
    }
    if (hasPlainLayouts()) {
      parts.add("row-major");
    }
    if (sharing != Sharing.NONE) {
      parts.add(sharing.description());
    }
    parts.add(values.description() + (edit == 0 ? "" : " with a small change"));
    if (unread != Filler.FINITE && (alpha == 0 || beta == 0)) {
      String where = alpha != 0 ? "C" : beta != 0 ? "A and B" : "A, B and C";
      parts.add(Formats.number(unread.value()) + " in " + where);
    }
    if (guards != Filler.FINITE) {
      parts.add(Formats.number(guards.value()) + " around the operands");
    }
    return parts.toString();
  }

  /** A copy of this call that can be changed. */
  public final class Draft {
    public ProductShape shape = shape();
    public double alpha = alpha();
    public double beta = beta();
    public OperandLayout a = a();
    public OperandLayout b = b();
    public OperandLayout c = c();
    public Sharing sharing = sharing();
    public Values values = values();
    public Filler guards = guards();
    public Filler unread = unread();
    public int edit = edit();
    public long seed = seed();

    public void setLayout(Operand operand, OperandLayout layout) {
      switch (operand) {
        case A -> a = layout;
        case B -> b = layout;
        case C -> c = layout;
      }
    }

    /** Sets which operands are transposed: bit 0 for A, bit 1 for B, bit 2 for C. */
    public void orient(int bits) {
      a = a.withTransposed((bits & 1) != 0);
      b = b.withTransposed((bits & 2) != 0);
      c = c.withTransposed((bits & 4) != 0);
    }

    /** Replaces alpha and beta by their signs. */
    public void useUnitScalars() {
      alpha = Math.signum(alpha);
      beta = Math.signum(beta);
    }

    public CallSpec toCall() {
      return new CallSpec(shape, alpha, beta, a, b, c, sharing, values, guards, unread, edit, seed);
    }
  }
}
