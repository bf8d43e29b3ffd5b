package org.crossmul.testkit;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.testkit.Scenario.Mode;
import org.crossmul.testkit.Variations.Style;

/** The checks of several calls: one after another, at once, and at other thread counts. */
final class CallerPlans {
  private static final List<Integer> THREAD_COUNTS = List.of(3, 2, 1, 7, 4, 5, 16, 8, 6, 33);

  private CallerPlans() {}

  static void state(Plan plan) {
    for (int i = 0; i < plan.amount(12, 160, 1600); i++) {
      Shape shape = shapeForState(plan, i);
      Call base = commonestIfEven(plan, shape, i);
      plan.add(Scenario.inTurn(Mode.REUSE, List.of(base, reseeded(base, 1), reseeded(base, 2))));
      plan.add(Scenario.inTurn(Mode.REUSE, withEdits(base, i)));
      if (shape.cells() < 100_000) {
        plan.add(Scenario.inTurn(Mode.REUSE, withOtherArguments(base)));
        plan.add(Scenario.inTurn(i % 4 < 2 ? Mode.SEQUENCE : Mode.REUSE, afterNan(plan, base)));
        Call smaller = real(plan, within(plan, shape));
        plan.add(Scenario.inTurn(Mode.SEQUENCE, List.of(base, smaller, reseeded(base, 1))));
      }
    }
    plan.shuffle();
  }

  private static Shape shapeForState(Plan plan, int i) {
    if (i % 160 == 30 || i % 160 == 111) {
      return plan.shape(257, 270);
    }
    if (i % 20 == 11) {
      return plan.shape(65, i > 20 ? 140 : 70);
    }
    Shape shape = i % 5 == 0 ? plan.anyShape(2000, 1 << 19) : plan.shape(1, i % 5 == 1 ? 40 : 12);
    return i % 7 == 0 ? Shape.cube(shape.shortest()) : shape;
  }

  /** Changes of one or two cells, which a cache that samples or sums its key does not notice. */
  private static List<Call> withEdits(Call base, int index) {
    int first = 1 + 2 * index;
    return List.of(
        base, base.with(call -> call.edit = first), base, base.with(call -> call.edit = first + 1));
  }

  /** The same arrays and values with another scalar, orientation, offset or shape. */
  private static List<Call> withOtherArguments(Call base) {
    Shape shape = base.shape();
    Layout b = base.b();
    return List.of(
        base,
        base.with(call -> call.alpha = 3),
        base.with(call -> call.beta = 0.5),
        base.with(call -> call.a = call.a.withTransposed(!call.a.transposed())),
        base.with(call -> call.b = new Layout(!b.transposed(), b.offset() + 1, 0, 1, 0)),
        base.with(call -> call.shape = new Shape(shape.n(), shape.k(), shape.m())),
        base.with(call -> call.shape = new Shape(shape.m(), shape.n(), shape.k())));
  }

  /** Fills the engine's buffers with NaN, then makes clean calls that use all or part of them. */
  private static List<Call> afterNan(Plan plan, Call base) {
    return List.of(
        base.with(call -> Variations.hold(call, Values.ALL_NAN)),
        base.with(call -> call.shape = within(plan, call.shape)),
        base);
  }

  /** Returns a shape that is a little smaller, or much smaller, in each dimension. */
  private static Shape within(Plan plan, Shape shape) {
    Shape result = shape;
    for (int axis = 0; axis < Shape.AXES; axis++) {
      int size = shape.size(axis);
      result = result.with(axis, Math.max(1, size + 1 - plan.dice().magnitude(1, size)));
    }
    return result;
  }

  static void manyCalls(Plan plan) {
    // In bursts, so that a slow engine makes as many calls as it has time for.
    List<Call> tiny = List.of(real(plan, new Shape(3, 2, 3)), real(plan, new Shape(2, 3, 2)));
    Call common = plan.variations().commonest(Shape.cube(4), Values.REAL);
    Call tiled = plan.variations().commonest(new Shape(13, 9, 33), Values.REAL);
    for (int burst = 0; burst < plan.amount(1, 70, 1100); burst++) {
      plan.add(Scenario.of(common).withRepeat(1000));
    }
    for (int burst = 0; burst < plan.amount(0, 12, 100); burst++) {
      plan.add(Scenario.inTurn(Mode.SEQUENCE, tiny).withRepeat(500));
      plan.add(Scenario.of(tiled).withRepeat(1000));
      plan.add(Scenario.of(real(plan, plan.shape(17, 40))).withRepeat(120));
    }
  }

  static void concurrentCallers(Plan plan) {
    for (int round = 0; round < plan.amount(1, 6, 60); round++) {
      List<Shape> shapes = new ArrayList<>(List.of(plan.shape(17, 40), plan.shape(2, 8)));
      shapes.add(plan.shape(65, plan.amount(70, 135, 135)));
      shapes.add(plan.anyShape(600, plan.amount(1 << 16, 1 << 20, 1 << 20)));
      for (Shape shape : shapes) {
        Mode mode = round % 6 == 3 || round % 6 == 4 ? Mode.SHARED_INPUTS : Mode.CONCURRENT;
        Call first = commonestIfEven(plan, shape, round);
        List<Call> calls =
            round % 3 == 2 ? List.of(first, real(plan, within(plan, shape))) : List.of(first);
        int repeat = repeats(plan, shape, plan.amount(1, 3, 6));
        plan.add(new Scenario(mode, calls, repeat, 4 + round % 3 * 2, 0));
      }
      // Paths for long or large products, which are the ones that need buffers.
      int length = round % 6 < 3 ? plan.amount(3000, 100_000, 100_000) : 11_000;
      List<Shape> dear = new ArrayList<>(List.of(Shape.along(round % Shape.AXES, length, 3, 3)));
      if (round % 3 == 1) {
        dear.add(plan.shape(257, 270));
      }
      for (Shape shape : dear) {
        List<Call> calls = List.of(commonestIfEven(plan, shape, round / 3));
        plan.add(new Scenario(Mode.CONCURRENT, calls, repeats(plan, shape, 4), 3, 0));
      }
    }
  }

  static void transientWrites(Plan plan) {
    for (int i = 0; i < plan.amount(4, 40, 400); i++) {
      Shape shape = i % 8 == 7 ? plan.shape(65, 135) : plan.shape(2, i % 2 == 0 ? 11 : 35);
      Call call = real(plan, shape);
      if (i % 4 != 3) {
        // With unit strides and room around C, a kernel is tempted to store whole vectors.
        Layout block = plan.variations().layout(Style.BLOCK, shape);
        boolean plain = i % 4 == 0;
        call =
            call.with(
                draft -> {
                  draft.c = block.withTransposed(draft.c.transposed());
                  draft.sharing = Sharing.NONE;
                  if (plain) {
                    draft.a = draft.b = Layout.PLAIN;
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
  private static int repeats(Plan plan, Shape shape, int milliseconds) {
    long calls = milliseconds * 1_000_000L / (shape.terms() + 2 * shape.cells() + 500);
    // Thousands of tiny calls set the JIT to work, which costs more than a quick run itself.
    return (int) Math.max(2, Math.min(calls, plan.amount(100, 100_000, 100_000)));
  }

  /** Each scenario gets an instance of its own, so it holds several calls. */
  static void threadCounts(Plan plan) {
    List<Integer> counts = THREAD_COUNTS.subList(0, plan.amount(4, 8, THREAD_COUNTS.size()));
    for (int round = 0; round < plan.amount(2, 4, 24); round++) {
      for (int count : counts) {
        Scenario scenario = Scenario.inTurn(Mode.SEQUENCE, callsToSplit(plan, round, count));
        plan.add(scenario.withThreads(plan.traits().takesThreads() ? count : 0));
      }
    }
  }

  private static List<Call> callsToSplit(Plan plan, int round, int threads) {
    Dice dice = plan.dice();
    List<Call> calls = new ArrayList<>();
    if (round % 4 == 0) {
      // Large enough that engines which keep small products on one thread split it.
      calls.add(real(plan, plan.shape(plan.amount(130, 257, 257), plan.amount(140, 280, 420))));
    } else if (round % 4 == 1) {
      for (int i = 0; i < 12; i++) {
        int few = Math.max(1, threads - 1 + i / 3 % 3);
        calls.add(real(plan, plan.shape(1, 40).with(i % Shape.AXES, i < 9 ? few : 1)));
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

  private static Call commonestIfEven(Plan plan, Shape shape, int index) {
    return index % 2 == 0 ? plan.variations().commonest(shape, Values.REAL) : real(plan, shape);
  }

  private static Call real(Plan plan, Shape shape) {
    return plan.any(shape, call -> call.values = Values.REAL);
  }

  private static Call reseeded(Call base, int shift) {
    return base.with(call -> call.seed += shift);
  }
}
