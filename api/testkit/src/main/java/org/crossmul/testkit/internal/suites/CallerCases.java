package org.crossmul.testkit.internal.suites;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.OperandLayout;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.Scenario.Mode;
import org.crossmul.testkit.internal.cases.Sharing;
import org.crossmul.testkit.internal.cases.Values;
import org.crossmul.testkit.internal.suites.Variations.Style;

/** The checks of several calls: one after another, at once, and at other thread counts. */
final class CallerCases {
  private static final List<Integer> THREAD_COUNTS = List.of(3, 2, 1, 7, 4, 5, 16, 8, 6, 33);

  private CallerCases() {}

  static void state(CaseList cases) {
    for (int i = 0; i < cases.amount(12, 160, 1600); i++) {
      ProductShape shape = shapeForState(cases, i);
      CallSpec base = typicalIfEven(cases, shape, i);
      cases.add(Scenario.inTurn(Mode.REUSE, List.of(base, reseeded(base, 1), reseeded(base, 2))));
      cases.add(Scenario.inTurn(Mode.REUSE, withEdits(base, i)));
      if (shape.cells() < 100_000) {
        cases.add(Scenario.inTurn(Mode.REUSE, withOtherArguments(base)));
        cases.add(Scenario.inTurn(i % 4 < 2 ? Mode.SEQUENCE : Mode.REUSE, afterNan(cases, base)));
        CallSpec smaller = real(cases, within(cases, shape));
        cases.add(Scenario.inTurn(Mode.SEQUENCE, List.of(base, smaller, reseeded(base, 1))));
      }
    }
    cases.shuffle();
  }

  private static ProductShape shapeForState(CaseList cases, int i) {
    if (i % 160 == 30 || i % 160 == 111) {
      return cases.shape(257, 270);
    }
    if (i % 20 == 11) {
      return cases.shape(65, i > 20 ? 140 : 70);
    }
    ProductShape shape =
        i % 5 == 0 ? cases.anyShape(2000, 1 << 19) : cases.shape(1, i % 5 == 1 ? 40 : 12);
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
  private static List<CallSpec> afterNan(CaseList cases, CallSpec base) {
    return List.of(
        base.with(call -> Variations.setValues(call, Values.ALL_NAN)),
        base.with(call -> call.shape = within(cases, call.shape)),
        base);
  }

  /** Returns a shape that is a little smaller, or much smaller, in each dimension. */
  private static ProductShape within(CaseList cases, ProductShape shape) {
    return shape.map((axis, size) -> Math.max(1, size + 1 - cases.random.magnitude(1, size)));
  }

  static void manyCalls(CaseList cases) {
    // In bursts, so that a slow engine makes as many calls as it has time for.
    List<CallSpec> tiny =
        List.of(real(cases, new ProductShape(3, 2, 3)), real(cases, new ProductShape(2, 3, 2)));
    CallSpec common = cases.variations.typical(ProductShape.cube(4), Values.REAL);
    CallSpec tiled = cases.variations.typical(new ProductShape(13, 9, 33), Values.REAL);
    for (int burst = 0; burst < cases.amount(1, 70, 1100); burst++) {
      cases.add(Scenario.of(common).withRepeat(1000));
    }
    for (int burst = 0; burst < cases.amount(0, 12, 100); burst++) {
      cases.add(Scenario.inTurn(Mode.SEQUENCE, tiny).withRepeat(500));
      cases.add(Scenario.of(tiled).withRepeat(1000));
      cases.add(Scenario.of(real(cases, cases.shape(17, 40))).withRepeat(120));
    }
  }

  static void concurrentCallers(CaseList cases) {
    for (int round = 0; round < cases.amount(1, 6, 60); round++) {
      List<ProductShape> shapes = new ArrayList<>(List.of(cases.shape(17, 40), cases.shape(2, 8)));
      shapes.add(cases.shape(65, cases.amount(70, 135, 135)));
      shapes.add(cases.anyShape(600, cases.amount(1 << 16, 1 << 20, 1 << 20)));
      for (ProductShape shape : shapes) {
        Mode mode = round % 6 == 3 || round % 6 == 4 ? Mode.SHARED_INPUTS : Mode.CONCURRENT;
        CallSpec first = typicalIfEven(cases, shape, round);
        List<CallSpec> calls =
            round % 3 == 2 ? List.of(first, real(cases, within(cases, shape))) : List.of(first);
        int repeat = repeats(cases, shape, cases.amount(1, 3, 6));
        cases.add(new Scenario(mode, calls, repeat, 4 + round % 3 * 2, 0));
      }
      // Paths for long or large products, which are the ones that need buffers.
      int length = round % 6 < 3 ? cases.amount(3000, 100_000, 100_000) : 11_000;
      List<ProductShape> expensive =
          new ArrayList<>(List.of(ProductShape.along(round % ProductShape.AXES, length, 3, 3)));
      if (round % 3 == 1) {
        expensive.add(cases.shape(257, 270));
      }
      for (ProductShape shape : expensive) {
        List<CallSpec> calls = List.of(typicalIfEven(cases, shape, round / 3));
        cases.add(new Scenario(Mode.CONCURRENT, calls, repeats(cases, shape, 4), 3, 0));
      }
    }
  }

  static void transientWrites(CaseList cases) {
    for (int i = 0; i < cases.amount(4, 40, 400); i++) {
      ProductShape shape = i % 8 == 7 ? cases.shape(65, 135) : cases.shape(2, i % 2 == 0 ? 11 : 35);
      CallSpec call = real(cases, shape);
      if (i % 4 != 3) {
        // With unit strides and space around C, a kernel may store whole vectors.
        OperandLayout block = cases.variations.layout(Style.BLOCK, shape);
        boolean plain = i % 4 == 0;
        call = call.with(draft -> setBlock(draft, block, plain));
      }
      cases.add(
          Scenario.inTurn(Mode.WATCHED, List.of(call))
              .withRepeat(repeats(cases, shape, cases.amount(1, 3, 6))));
    }
  }

  /** Makes C a block. A {@code plain} call has all operands row-major, and A and B tight. */
  private static void setBlock(CallSpec.Draft call, OperandLayout block, boolean plain) {
    call.c = block.withTransposed(!plain && call.c.transposed());
    call.sharing = Sharing.NONE;
    if (plain) {
      call.a = call.b = OperandLayout.PLAIN;
    }
  }

  /** Returns how many calls keep an ordinary engine busy for about {@code milliseconds}. */
  private static int repeats(CaseList cases, ProductShape shape, int milliseconds) {
    long calls = milliseconds * 1_000_000L / (shape.terms() + 2 * shape.cells() + 500);
    // Thousands of tiny calls start the JIT compiler, which costs more than a whole quick run.
    return (int) Math.max(2, Math.min(calls, cases.amount(100, 100_000, 100_000)));
  }

  /** Each scenario gets an instance of its own, so it holds several calls. */
  static void threadCounts(CaseList cases) {
    List<Integer> counts = THREAD_COUNTS.subList(0, cases.amount(4, 8, THREAD_COUNTS.size()));
    for (int round = 0; round < cases.amount(2, 4, 24); round++) {
      for (int count : counts) {
        Scenario scenario = Scenario.inTurn(Mode.SEQUENCE, callsToSplit(cases, round, count));
        cases.add(scenario.withThreads(cases.traits.takesThreads() ? count : 0));
      }
    }
  }

  private static List<CallSpec> callsToSplit(CaseList cases, int round, int threads) {

    List<CallSpec> calls = new ArrayList<>();
    if (round % 4 == 0) {
      // Large enough that engines which keep small products on one thread split it.
      calls.add(real(cases, cases.shape(cases.amount(130, 257, 257), cases.amount(140, 280, 420))));
    } else if (round % 4 == 1) {
      for (int i = 0; i < 12; i++) {
        int few = Math.max(1, threads - 1 + i / 3 % 3);
        calls.add(real(cases, cases.shape(1, 40).with(i % ProductShape.AXES, i < 9 ? few : 1)));
        calls.add(real(cases, cases.shape(1, 70)));
      }
    } else if (round % 4 == 2) {
      // Much work, but fewer rows, or fewer columns, than threads.
      int few = cases.random.between(Math.max(1, threads / 2), Math.max(1, threads - 1));
      calls.add(real(cases, cases.shape(380, 520).with(0, few)));
      calls.add(real(cases, cases.shape(380, 520).with(2, few)));
    } else {
      calls.add(real(cases, cases.shape(2, 12).with(1, cases.random.between(5000, 12_000))));
      calls.add(real(cases, cases.shape(100, 160)));
    }
    return calls;
  }

  private static CallSpec typicalIfEven(CaseList cases, ProductShape shape, int index) {
    return index % 2 == 0 ? cases.variations.typical(shape, Values.REAL) : real(cases, shape);
  }

  private static CallSpec real(CaseList cases, ProductShape shape) {
    return cases.any(shape, call -> call.values = Values.REAL);
  }

  private static CallSpec reseeded(CallSpec base, int shift) {
    return base.with(call -> call.seed += shift);
  }
}
