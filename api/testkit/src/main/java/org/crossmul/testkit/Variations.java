package org.crossmul.testkit;

import java.util.Arrays;
import java.util.List;
import org.crossmul.testkit.Values.Family;

/**
 * Draws everything about a call but its shape. Fast paths want every operand tight, or alpha = 1
 * and beta = 0, so such calls come far more often than independent draws would make them.
 */
final class Variations {
  /** Scalars that code tests for, and ordinary ones with and without a full mantissa. */
  static final List<Double> ORDINARY = List.of(2.0, 0.5, -2.0, 3.0, -0.75, 0.1, Math.PI, -1 / 3.0);

  /** Scalars that a test with a tolerance takes for 0 or 1, or that a float cannot hold. */
  static final List<Double> EXTREME =
      List.of(1e-20, -1e-100, 1e100, -1e9, 1 + 0x1p-36, -1 + 0x1p-36);

  static final List<Values> PATTERNS =
      Arrays.stream(Values.values()).filter(v -> v.family() == Family.PATTERN).toList();

  static final List<Style> STYLES = List.of(Style.values());

  static final List<Sharing> SHARED =
      Arrays.stream(Sharing.values()).filter(sharing -> sharing != Sharing.NONE).toList();

  private static final List<Values> SCALED =
      List.of(Values.SCALED, Values.WILD, Values.TINY, Values.HUGE, Values.TINY_A, Values.TINY_B);

  /** Seeds are short, as people copy them. */
  private static final int SEEDS = 10_000;

  /** Beyond this many cells, arrays are not inflated threefold. */
  private static final int ROOMY_CELLS = 500_000;

  private final SeededRandom dice;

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

  Variations(SeededRandom dice) {
    this.dice = dice;
  }

  /** Returns C ← A·B on tight row-major arrays, over NaN: the call that every fast path takes. */
  CallSpec commonest(ProductShape shape, Values values) {
    var call = new CallSpec.Draft(shape);
    call.values = values;
    call.unread = Filler.NAN;
    call.seed = dice.below(SEEDS);
    return call.toCall();
  }

  /** Returns a call with all that the commonest lacks, yet row-major: blocks, ordinary scalars. */
  CallSpec furnished(ProductShape shape, Values values) {
    return commonest(shape, values)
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
    var call = new CallSpec.Draft(shape);
    call.seed = dice.below(SEEDS);
    call.guards = dice.percent(75) ? Filler.NAN : Filler.FINITE;
    call.unread = dice.percent(85) ? Filler.NAN : Filler.INFINITY;
    drawLayouts(call);
    if (dice.percent(22)) {
      Sharing sharing = dice.percent(30) ? Sharing.ALIASED : dice.oneOf(SHARED);
      boolean tooLarge = sharing == Sharing.WOVEN && shape.cells() > ROOMY_CELLS;
      share(call, tooLarge ? Sharing.STACKED : sharing);
    }
    drawScalars(call);
    return call.toCall();
  }

  /** Sets the sharing; aliased inputs become A·A or A·Aᵀ as often as not, if the shape allows. */
  void share(CallSpec.Draft call, Sharing sharing) {
    call.sharing = sharing;
    if (sharing.overlaps() && dice.percent(75)) {
      boolean square = call.shape.m() == call.shape.k() && call.shape.k() == call.shape.n();
      boolean flip = dice.percent(square || call.shape.m() != call.shape.n() ? 50 : 85);
      call.b = call.a.withTransposed(call.a.transposed() ^ flip);
    }
    if (sharing.overlaps() && call.values.isLopsided()) {
      call.values = Values.REAL;
    }
  }

  /** Sets the values, and changes what does not go with them. */
  static void hold(CallSpec.Draft call, Values values) {
    call.values = values;
    if (values.isLopsided() && call.sharing.overlaps()) {
      call.sharing = Sharing.NONE;
    }
    boolean extreme = EXTREME.contains(call.alpha) || EXTREME.contains(call.beta);
    boolean needsUnits =
        values.family() == Family.WIDE_INTEGERS
            || values == Values.SUBNORMAL_A
            || values == Values.SUBNORMAL_B;
    if (needsUnits || (extreme && values != Values.REAL)) {
      call.alpha = Math.signum(call.alpha);
      call.beta = Math.signum(call.beta);
    }
  }

  private void drawLayouts(CallSpec.Draft call) {
    int roll = dice.below(100);
    for (Operand operand : Operand.values()) {
      Style style = roll < 30 ? Style.TIGHT : roll < 50 ? Style.BLOCK : dice.oneOf(STYLES);
      call.setLayout(operand, layout(style, call.shape));
    }
    call.orient(dice.percent(20) ? 0 : dice.below(8));
  }

  /** Returns a row-major layout of this style. */
  OperandLayout layout(Style style, ProductShape shape) {
    // In a long, thin operand a little padding is a lot of memory.
    boolean thin = shape.shortest() < 8 && shape.cells() > 20_000;
    int offset = dice.percent(50) ? dice.between(1, 9) : dice.between(10, 70);
    int padding = dice.between(1, thin ? 2 : 9);
    int tail = dice.percent(25) ? 0 : dice.magnitude(2, 200);
    int step = shape.cells() < ROOMY_CELLS && !thin ? dice.between(2, 3) : 2;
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
    int alpha = dice.below(100);
    call.alpha = alpha < 40 ? 1 : alpha < 55 ? -1 : dice.oneOf(alpha < 95 ? ORDINARY : EXTREME);
    int beta = dice.below(100);
    call.beta =
        beta < 35 ? 0 : beta < 55 ? 1 : beta < 65 ? -1 : dice.oneOf(beta < 96 ? ORDINARY : EXTREME);
    boolean extreme = EXTREME.contains(call.alpha) || EXTREME.contains(call.beta);
    Values values = extreme ? Values.REAL : drawValues(call.toCall().hasUnitScalars());
    call.values = values.isLopsided() && call.sharing.overlaps() ? Values.TINY : values;
  }

  /** Real values show most faults, lost precision too; integers show the smallest error. */
  private Values drawValues(boolean unitScalars) {
    int roll = dice.below(100);
    if (roll < 12) {
      return dice.oneOf(SCALED);
    }
    if (roll < 18) {
      return dice.percent(50) ? Values.SPARSE : dice.oneOf(PATTERNS);
    }
    if (unitScalars && roll < 50) {
      return roll < 30 ? Values.SMALL : Values.WIDE;
    }
    return Values.REAL;
  }
}
