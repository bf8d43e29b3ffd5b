package org.crossmul.testkit.internal.suites;

import java.util.Arrays;
import java.util.List;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Filler;
import org.crossmul.testkit.internal.cases.Operand;
import org.crossmul.testkit.internal.cases.OperandLayout;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Sharing;
import org.crossmul.testkit.internal.cases.Values;
import org.crossmul.testkit.internal.cases.Values.Family;

/**
 * Draws everything about a call but its shape. Fast paths want every operand tight, or alpha = 1
 * and beta = 0, so such calls come far more often than independent draws would make them.
 */
record Variations(SeededRandom random) {
  /** Ordinary scalars, with and without a full mantissa, and some that code may test for. */
  static final List<Double> ORDINARY = List.of(2.0, 0.5, -2.0, 3.0, -0.75, 0.1, Math.PI, -1 / 3.0);

  /** Scalars that a test with a tolerance mistakes for 0 or 1, or that a float cannot hold. */
  static final List<Double> EXTREME =
      List.of(1e-20, -1e-100, 1e100, -1e9, 1 + 0x1p-36, -1 + 0x1p-36);

  private static final List<Values> PATTERNS = Family.PATTERN.members();

  static final List<Style> STYLES = List.of(Style.values());

  static final List<Sharing> SHARED =
      Arrays.stream(Sharing.values()).filter(sharing -> sharing != Sharing.NONE).toList();

  private static final List<Values> SCALED =
      List.of(Values.SCALED, Values.WILD, Values.TINY, Values.HUGE, Values.TINY_A, Values.TINY_B);

  /** Seeds are short, as people copy them. */
  private static final int SEEDS = 10_000;

  /** Beyond this many cells, no layout may triple the size of the arrays. */
  private static final int MAX_INFLATED_CELLS = 500_000;

  /** The kinds of layout, apart from transposition. */
  enum Style {
    TIGHT,
    /** Contiguous, but not at the start of its array. */
    OFFSET,
    /** Contiguous at the start of a longer array. */
    PREFIX,
    /** The top left corner of a larger matrix. */
    CORNER,
    BLOCK,
    /** Both strides above 1. */
    STRIDED
  }

  /** Returns C ← A·B on tight row-major arrays, with NaN in C: the call for every fast path. */
  CallSpec typical(ProductShape shape, Values values) {
    int seed = random.below(SEEDS);
    CallSpec nanInC = CallSpec.plain(shape).with(call -> call.unread = Filler.NAN);
    return nanInC.with(call -> call.values = values).with(call -> call.seed = seed);
  }

  /** Returns a row-major call with what a typical one lacks: blocks and ordinary scalars. */
  CallSpec general(ProductShape shape, Values values) {
    return typical(shape, values)
        .with(
            call -> {
              for (Operand operand : Operand.values()) {
                call.setLayout(operand, layout(Style.BLOCK, shape));
              }
              call.alpha = -0.75;
              call.beta = 3;
              call.guards = Filler.NAN;
            });
  }

  /** Returns a call of this shape with everything else drawn at random; alpha is not 0. */
  CallSpec any(ProductShape shape) {
    return CallSpec.plain(shape).with(this::drawAll);
  }

  private void drawAll(CallSpec.Draft call) {
    call.seed = random.below(SEEDS);
    call.guards = random.percent(75) ? Filler.NAN : Filler.FINITE;
    call.unread = random.percent(85) ? Filler.NAN : Filler.INFINITY;
    drawLayouts(call);
    if (random.percent(22)) {
      Sharing sharing = random.percent(30) ? Sharing.ALIASED : random.oneOf(SHARED);
      boolean tooLarge = sharing == Sharing.WOVEN && call.shape.cells() > MAX_INFLATED_CELLS;
      share(call, tooLarge ? Sharing.STACKED : sharing);
    }
    drawScalars(call);
  }

  /** Sets the sharing; aliased inputs become A·A or A·Aᵀ half of the time, if the shape allows. */
  void share(CallSpec.Draft call, Sharing sharing) {
    call.sharing = sharing;
    if (sharing.overlaps() && random.percent(75)) {
      boolean square = call.shape.m() == call.shape.k() && call.shape.k() == call.shape.n();
      boolean flip = random.percent(square || call.shape.m() != call.shape.n() ? 50 : 85);
      call.b = call.a.withTransposed(call.a.transposed() ^ flip);
    }
    if (sharing.overlaps() && call.values.needsSeparateCells()) {
      call.values = Values.REAL;
    }
  }

  /** Sets the values, and changes the settings that conflict with them. */
  static void setValues(CallSpec.Draft call, Values values) {
    call.values = values;
    if (values.needsSeparateCells() && call.sharing.overlaps()) {
      call.sharing = Sharing.NONE;
    }

    boolean needsUnits =
        values.family() == Family.WIDE_INTEGERS
            || values.family() == Family.SPIKED
            || values == Values.SUBNORMAL_A
            || values == Values.SUBNORMAL_B;
    if (needsUnits || (hasExtremeScalar(call) && values != Values.REAL)) {
      call.useUnitScalars();
    }
  }

  private static boolean hasExtremeScalar(CallSpec.Draft call) {
    return EXTREME.contains(call.alpha) || EXTREME.contains(call.beta);
  }

  private void drawLayouts(CallSpec.Draft call) {
    int draw = random.below(100);
    for (Operand operand : Operand.values()) {
      Style style = draw < 30 ? Style.TIGHT : draw < 50 ? Style.BLOCK : random.oneOf(STYLES);
      call.setLayout(operand, layout(style, call.shape));
    }
    call.orient(random.percent(20) ? 0 : random.below(8));
  }

  /** Returns a row-major layout of this style. */
  OperandLayout layout(Style style, ProductShape shape) {
    // In a long, thin operand a little padding is a lot of memory.
    boolean thin = shape.shortest() < 8 && shape.cells() > 20_000;
    int offset = random.percent(50) ? random.between(1, 9) : random.between(10, 70);
    int padding = random.between(1, thin ? 2 : 9);
    int tail = random.percent(25) ? 0 : random.magnitude(2, 200);
    int step = shape.cells() < MAX_INFLATED_CELLS && !thin ? random.between(2, 3) : 2;
    return switch (style) {
      case TIGHT -> OperandLayout.PLAIN;
      case OFFSET -> new OperandLayout(false, offset, 0, 1, tail);
      case PREFIX -> new OperandLayout(false, 0, 0, 1, tail + 1);
      case CORNER -> new OperandLayout(false, 0, padding, 1, tail);
      case BLOCK -> new OperandLayout(false, offset, padding, 1, tail);
      case STRIDED -> new OperandLayout(false, offset % 10, padding % 3, step, tail);
    };
  }

  private void drawScalars(CallSpec.Draft call) {
    int alpha = random.below(100);
    call.alpha = alpha < 40 ? 1 : alpha < 55 ? -1 : random.oneOf(alpha < 95 ? ORDINARY : EXTREME);
    int beta = random.below(100);
    call.beta =
        beta < 35
            ? 0
            : beta < 55 ? 1 : beta < 65 ? -1 : random.oneOf(beta < 96 ? ORDINARY : EXTREME);

    Values values =
        hasExtremeScalar(call) ? Values.REAL : drawValues(call.toCall().hasUnitScalars());
    call.values = values.needsSeparateCells() && call.sharing.overlaps() ? Values.TINY : values;
  }

  /** Real values show most faults, lost precision too; integers show the smallest error. */
  private Values drawValues(boolean unitScalars) {
    int draw = random.below(100);
    if (draw < 12) {
      return random.oneOf(SCALED);
    }
    if (draw < 18) {
      return random.percent(50) ? Values.SPARSE : random.oneOf(PATTERNS);
    }
    if (unitScalars && draw < 50) {
      return draw < 30 ? Values.SMALL : Values.WIDE;
    }
    return Values.REAL;
  }
}
