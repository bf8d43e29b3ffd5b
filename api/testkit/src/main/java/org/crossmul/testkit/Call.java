package org.crossmul.testkit;

import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * Everything that decides the arguments of one call.
 *
 * @param guards what the arrays hold outside the operands
 * @param unread what C holds if beta is 0, and A and B if alpha is 0
 * @param edit if not 0, selects a change to one or two cells of A (odd) or B (even)
 */
record Call(
    Shape shape,
    double alpha,
    double beta,
    Layout a,
    Layout b,
    Layout c,
    Sharing sharing,
    Values values,
    Filler guards,
    Filler unread,
    int edit,
    long seed) {

  /** Returns C ← A·B on small integers in row-major arrays of their own. */
  static Call plain(Shape shape) {
    return new Draft(shape).toCall();
  }

  /** Returns a copy with the changes that {@code change} makes. */
  Call with(Consumer<Draft> change) {
    var draft = new Draft(this);
    change.accept(draft);
    return draft.toCall();
  }

  Layout layout(Operand operand) {
    return operand.pick(a, b, c);
  }

  boolean hasPlainLayouts() {
    return a.equals(Layout.PLAIN) && b.equals(Layout.PLAIN) && c.equals(Layout.PLAIN);
  }

  /** Whether A and B take part in the result. */
  boolean hasProduct() {
    return alpha != 0 && shape.k() > 0;
  }

  /** Whether alpha and beta are those for which integers multiply exactly. */
  boolean hasUnitScalars() {
    return Math.abs(alpha) == 1 && (beta == 0 || Math.abs(beta) == 1);
  }

  String description() {
    var parts = new StringJoiner(", ");
    parts.add(shape + " (m x k x n)");
    parts.add("alpha = " + Text.number(alpha)).add("beta = " + Text.number(beta));
    for (Operand operand : Operand.values()) {
      if (!layout(operand).equals(Layout.PLAIN)) {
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
      parts.add(Text.number(unread.value()) + " in " + where);
    }
    if (guards != Filler.FINITE) {
      parts.add(Text.number(guards.value()) + " around the operands");
    }
    return parts.toString();
  }

  /** A call while it is being put together. */
  static final class Draft {
    Shape shape;
    double alpha = 1;
    double beta = 0;
    Layout a = Layout.PLAIN;
    Layout b = Layout.PLAIN;
    Layout c = Layout.PLAIN;
    Sharing sharing = Sharing.NONE;
    Values values = Values.SMALL;
    Filler guards = Filler.FINITE;
    Filler unread = Filler.FINITE;
    int edit;
    long seed;

    Draft(Shape shape) {
      this.shape = shape;
    }

    private Draft(Call call) {
      shape = call.shape;
      alpha = call.alpha;
      beta = call.beta;
      a = call.a;
      b = call.b;
      c = call.c;
      sharing = call.sharing;
      values = call.values;
      guards = call.guards;
      unread = call.unread;
      edit = call.edit;
      seed = call.seed;
    }

    void setLayout(Operand operand, Layout layout) {
      switch (operand) {
        case A -> a = layout;
        case B -> b = layout;
        case C -> c = layout;
      }
    }

    /** Sets which operands are transposed: bit 0 for A, bit 1 for B, bit 2 for C. */
    void orient(int bits) {
      a = a.withTransposed((bits & 1) != 0);
      b = b.withTransposed((bits & 2) != 0);
      c = c.withTransposed((bits & 4) != 0);
    }

    Call toCall() {
      return new Call(shape, alpha, beta, a, b, c, sharing, values, guards, unread, edit, seed);
    }
  }
}
