package org.crossmul.testkit;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.testkit.Scenario.Mode;
import org.crossmul.testkit.Variations.Style;

/** The checks of several calls: one after another, at once, and at other thread counts. */
final class CallerCases {
  private static final List<Integer> THREAD_COUNTS = List.of(3, 2, 1, 7, 4, 5, 16, 8, 6, 33);

  private CallerCases() {}

  static void state(CaseList plan) {
    for (int i = 0; i < plan.amount(12, 160, 1600); i++) {
      ProductShape shape = shapeForState(plan, i);
      CallSpec base = commonestIfEven(plan, shape, i);
      plan.add(Scenario.inTurn(Mode.REUSE, List.of(base, reseeded(base, 1), reseeded(base, 2))));
      plan.add(Scenario.inTurn(Mode.REUSE, withEdits(base, i)));
      if (shape.cells() < 100_000) {
        plan.add(Scenario.inTurn(Mode.REUSE, withOtherArguments(base)));
        plan.add(Scenario.inTurn(i % 4 < 2 ? Mode.SEQUENCE : Mode.REUSE, afterNan(plan, base)));
        CallSpec smaller = real(plan, within(plan, shape));
        plan.add(Scenario.inTurn(Mode.SEQUENCE, List.of(base, smaller, reseeded(base, 1))));
      }
    }
    plan.shuffle();
  }

  private static ProductShape shapeForState(CaseList plan, int i) {
    if (i % 160 == 30 || i % 160 == 111) {
      return plan.shape(257, 270);
    }
    if (i % 20 == 11) {
      return plan.shape(65, i > 20 ? 140 : 70);
    }
    ProductShape shape =
        i % 5 == 0 ? plan.anyShape(2000, 1 << 19) : plan.shape(1, i % 5 == 1 ? 40 : 12);
    return i % 7 == 0 ? ProductShape.cube(shape.shortest()) : shape;
  }

  /** Changes of one or two cells, which a cache that samples or sums its key does not notice. */
  private static List<CallSpec> withEdits(CallSpec base, int index) {
    int first = 1 + 2 * index;
    return List.of(
        base, base.with(call -> call.edit = first), base, base.with(call -> call.edit = first + 1));
  }

  /** The same arrays and values with another scalar, orientation, offset or shape. */
  private static List<CallSpec> withOtherArguments(CallSpec base) {
    ProductShape shape = base.shape();
    OperandLayout b = base.b();
    return List.of(
        base,
        base.with(call -> call.alpha = 3),
        base.with(call -> call.beta = 0.5),
        base.with(call -> call.a = call.a.withTransposed(!call.a.transposed())),
        base.with(call -> call.b = new OperandLayout(!b.transposed(), b.offset() + 1, 0, 1, 0)),
        base.with(call -> call.shape = new ProductShape(shape.n(), shape.k(), shape.m())),
        base.with(call -> call.shape = new ProductShape(shape.m(), shape.n(), shape.k())));
  }

  /** Fills the engine's buffers with NaN, then makes clean calls that use all or part of them. */
  private static List<CallSpec> afterNan(CaseList plan, CallSpec base) {
    return List.of(
        base.with(call -> Variations.hold(call, Values.ALL_NAN)),
        base.with(call -> call.shape = within(plan, call.shape)),
        base);
  }

  /** Returns a shape that is a little smaller, or much smaller, in each dimension. */
  private static ProductShape within(CaseList plan, ProductShape shape) {
    ProductShape result = shape;
    for (int axis = 0; axis < ProductShape.AXES; axis++) {
      int size = shape.size(axis);
      result = result.with(axis, Math.max(1, size + 1 - plan.dice().magnitude(1, size)));
    }
    return result;
  }

  static void manyCalls(CaseList plan) {
    // In bursts, so that a slow engine makes as many calls as it has time for.
    List<CallSpec> tiny =
        List.of(real(plan, new ProductShape(3, 2, 3)), real(plan, new ProductShape(2, 3, 2)));
    CallSpec common = plan.variations().commonest(ProductShape.cube(4), Values.REAL);
    CallSpec tiled = plan.variations().commonest(new ProductShape(13, 9, 33), Values.REAL);
    for (int burst = 0; burst < plan.amount(1, 70, 1100); burst++) {
      plan.add(Scenario.of(common).withRepeat(1000));
    }
    for (int burst = 0; burst < plan.amount(0, 12, 100); burst++) {
      plan.add(Scenario.inTurn(Mode.SEQUENCE, tiny).withRepeat(500));
      plan.add(Scenario.of(tiled).withRepeat(1000));
      plan.add(Scenario.of(real(plan, plan.shape(17, 40))).withRepeat(120));
    }
  }

  static void concurrentCallers(CaseList plan) {
    for (int round = 0; round < plan.amount(1, 6, 60); round++) {
      List<ProductShape> shapes = new ArrayList<>(List.of(plan.shape(17, 40), plan.shape(2, 8)));
      shapes.add(plan.shape(65, plan.amount(70, 135, 135)));
      shapes.add(plan.anyShape(600, plan.amount(1 << 16, 1 << 20, 1 << 20)));
      for (ProductShape shape : shapes) {
        Mode mode = round % 6 == 3 || round % 6 == 4 ? Mode.SHARED_INPUTS : Mode.CONCURRENT;
        CallSpec first = commonestIfEven(plan, shape, round);
        List<CallSpec> calls =
            round % 3 == 2 ? List.of(first, real(plan, within(plan, shape))) : List.of(first);
        int repeat = repeats(plan, shape, plan.amount(1, 3, 6));
        plan.add(new Scenario(mode, calls, repeat, 4 + round % 3 * 2, 0));
      }
      // Paths for long or large products, which are the ones that need buffers.
      int length = round % 6 < 3 ? plan.amount(3000, 100_000, 100_000) : 11_000;
      List<ProductShape> dear =
          new ArrayList<>(List.of(ProductShape.along(round % ProductShape.AXES, length, 3, 3)));
      if (round % 3 == 1) {
        dear.add(plan.shape(257, 270));
      }
      for (ProductShape shape : dear) {
        List<CallSpec> calls = List.of(commonestIfEven(plan, shape, round / 3));
        plan.add(new Scenario(Mode.CONCURRENT, calls, repeats(plan, shape, 4), 3, 0));
      }
    }
  }

  static void transientWrites(CaseList plan) {
    for (int i = 0; i < plan.amount(4, 40, 400); i++) {
      ProductShape shape = i % 8 == 7 ? plan.shape(65, 135) : plan.shape(2, i % 2 == 0 ? 11 : 35);
      CallSpec call = real(plan, shape);
      if (i % 4 != 3) {
        // With unit strides and room around C, a kernel is tempted to store whole vectors.
        OperandLayout block = plan.variations().layout(Style.BLOCK, shape);
        boolean plain = i % 4 == 0;
        call =
            call.with(
                draft -> {
                  draft.c = block.withTransposed(draft.c.transposed());
                  draft.sharing = Sharing.NONE;
                  if (plain) {
                    draft.a = draft.b = OperandLayout.PLAIN;
                    draft.c = block;
                  }
                });
      }
      plan.add(
          Scenario.inTurn(Mode.WATCHED, List.of(call))
              .withRepeat(repeats(plan, shape, plan.amount(1, 3, 6))));
    }
  }

  /** Returns the calls that keep an ordinary engine busy for about {@code milliseconds}. */
  private static int repeats(CaseList plan, ProductShape shape, int milliseconds) {
    long calls = milliseconds * 1_000_000L / (shape.terms() + 2 * shape.cells() + 500);
    // Thousands of tiny calls set the JIT to work, which costs more than a quick run itself.
    return (int) Math.max(2, Math.min(calls, plan.amount(100, 100_000, 100_000)));
  }

  /** Each scenario gets an instance of its own, so it holds several calls. */
  static void threadCounts(CaseList plan) {
    List<Integer> counts = THREAD_COUNTS.subList(0, plan.amount(4, 8, THREAD_COUNTS.size()));
    for (int round = 0; round < plan.amount(2, 4, 24); round++) {
      for (int count : counts) {
        Scenario scenario = Scenario.inTurn(Mode.SEQUENCE, callsToSplit(plan, round, count));
        plan.add(scenario.withThreads(plan.traits().takesThreads() ? count : 0));
      }
    }
  }

  private static List<CallSpec> callsToSplit(CaseList plan, int round, int threads) {
    SeededRandom dice = plan.dice();
    List<CallSpec> calls = new ArrayList<>();
    if (round % 4 == 0) {
      // Large enough that engines which keep small products on one thread split it.
      calls.add(real(plan, plan.shape(plan.amount(130, 257, 257), plan.amount(140, 280, 420))));
    } else if (round % 4 == 1) {
      for (int i = 0; i < 12; i++) {
        int few = Math.max(1, threads - 1 + i / 3 % 3);
        calls.add(real(plan, plan.shape(1, 40).with(i % ProductShape.AXES, i < 9 ? few : 1)));
        calls.add(real(plan, plan.shape(1, 70)));
      }
    } else if (round % 4 == 2) {
      // Much work, yet fewer rows, or fewer columns, than threads.
      int few = dice.between(Math.max(1, threads / 2), Math.max(1, threads - 1));
      calls.add(real(plan, plan.shape(380, 520).with(0, few)));
      calls.add(real(plan, plan.shape(380, 520).with(2, few)));
    } else {
      calls.add(real(plan, plan.shape(2, 12).with(1, dice.between(5000, 12_000))));
      calls.add(real(plan, plan.shape(100, 160)));
    }
    return calls;
  }

  private static CallSpec commonestIfEven(CaseList plan, ProductShape shape, int index) {
    return index % 2 == 0 ? plan.variations().commonest(shape, Values.REAL) : real(plan, shape);
  }

  private static CallSpec real(CaseList plan, ProductShape shape) {
    return plan.any(shape, call -> call.values = Values.REAL);
  }

  private static CallSpec reseeded(CallSpec base, int shift) {
    return base.with(call -> call.seed += shift);
  }
}
