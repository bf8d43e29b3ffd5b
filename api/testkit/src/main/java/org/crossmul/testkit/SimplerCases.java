package org.crossmul.testkit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.api.AnyEngine;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.CaseText;
import org.crossmul.testkit.internal.cases.OperandLayout;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;

/**
 * Candidates for shrinking a crash or a hang, which a {@link Verifier} cannot survive. Replay them
 * in order in a new JVM until one ends it, and then start again from that one.
 */
public final class SimplerCases {
  /** Sizes up to this are each tried; larger ones near the edges of tiles. */
  private static final int SMALL_SIZE = 128;

  /** Of a case with many calls, this many are tried alone. */
  private static final int MOST_CALLS = 4;

  /** Each copies one feature of a call to a plain one. */
  private static final List<BiConsumer<CallSpec, CallSpec.Draft>> FEATURES =
      List.of(
          (call, plain) -> {},
          (call, plain) -> plain.alpha = call.alpha(),
          (call, plain) -> plain.beta = call.beta(),
          (call, plain) -> plain.a = OperandLayout.tight(call.a().transposed()),
          (call, plain) -> plain.b = OperandLayout.tight(call.b().transposed()),
          (call, plain) -> plain.c = OperandLayout.tight(call.c().transposed()),
          (call, plain) -> plain.a = call.a(),
          (call, plain) -> plain.b = call.b(),
          (call, plain) -> plain.c = call.c(),
          (call, plain) -> plain.sharing = call.sharing(),
          (call, plain) -> plain.values = call.values(),
          (call, plain) -> plain.seed = call.seed());

  private static final Comparator<Candidate> SIMPLEST_FIRST =
      Comparator.comparingDouble(Candidate::work).thenComparingInt(c -> c.text().length());

  private record Candidate(double work, String text) {
    static Candidate of(Scenario scenario) {
      long once =
          scenario.calls().stream().mapToLong(c -> c.shape().terms() + c.shape().cells()).sum();
      return new Candidate(once * scenario.timesEach(), CaseText.of(scenario));
    }
  }

  private SimplerCases() {}

  /**
   * Returns the texts of cases that are simpler than {@code text}, simplest first. The engine
   * supports their shapes, and none has concurrent callers, whose failures replay badly.
   *
   * @throws IllegalArgumentException if the text is not a case
   */
  public static Stream<String> of(String text, AnyEngine engine) {
    Scenario origin = CaseText.parse(text);
    Candidate bound = Candidate.of(origin);
    return sequences(origin)
        .flatMap(sequence -> Stream.concat(smaller(sequence), plainer(sequence)))
        .filter(scenario -> scenario.calls().stream().allMatch(c -> takes(engine, c.shape())))
        .map(Candidate::of)
        .filter(candidate -> SIMPLEST_FIRST.compare(candidate, bound) < 0)
        .sorted(SIMPLEST_FIRST)
        .map(Candidate::text)
        .distinct()
        .filter(SimplerCases::isCase);
  }

  /** Returns single calls, and all calls by one caller; with and without the thread count. */
  private static Stream<Scenario> sequences(Scenario origin) {
    Scenario.Mode mode = origin.dependsOnTiming() ? Scenario.Mode.SEQUENCE : origin.mode();
    return Stream.concat(
            origin.calls().stream().limit(MOST_CALLS).map(Scenario::of),
            Stream.of(Scenario.inTurn(mode, origin.calls())))
        .flatMap(scenario -> Stream.of(scenario, scenario.withThreads(origin.threads())))
        .distinct();
  }

  /** Caps each axis at 1, at a common size or not at all; with all features and with none. */
  private static Stream<Scenario> smaller(Scenario scenario) {
    ProductShape largest = scenario.largest().shape();
    List<ProductShape> caps = new ArrayList<>();
    for (int size : sizes(largest)) {
      int[] choices = {1, size, Integer.MAX_VALUE};
      for (int i = 0; i < 27; i++) {
        caps.add(new ProductShape(choices[i / 9], choices[i / 3 % 3], choices[i % 3]));
      }
    }
    return caps.stream()
        .map(cap -> scenario.withEachCall(d -> d.shape = capped(d.shape, cap)))
        .distinct()
        .flatMap(less -> Stream.of(less, eachCall(less, call -> CallSpec.plain(call.shape()))));
  }

  private static ProductShape capped(ProductShape shape, ProductShape cap) {
    return shape.map((axis, size) -> Math.min(size, cap.size(axis)));
  }

  private static int[] sizes(ProductShape shape) {
    IntStream.Builder sizes = IntStream.builder();
    for (int axis = 0; axis < ProductShape.AXES; axis++) {
      int size = shape.size(axis);
      IntStream.rangeClosed(1, Math.min(size, SMALL_SIZE)).forEach(sizes);
      for (int tile = Integer.highestOneBit(size); tile > 0; tile /= 2) {
        sizes.add(tile).add(tile + 1).add(size - tile).add(size % tile);
      }
    }
    return sizes.build().filter(size -> size > 0).distinct().toArray();
  }

  /** Keeps the shapes, and at most two other features. */
  private static Stream<Scenario> plainer(Scenario scenario) {
    return FEATURES.stream()
        .flatMap(first -> FEATURES.stream().map(first::andThen))
        .map(
            kept ->
                eachCall(scenario, c -> CallSpec.plain(c.shape()).with(d -> kept.accept(c, d))));
  }

  private static Scenario eachCall(Scenario scenario, UnaryOperator<CallSpec> change) {
    return scenario.withCalls(scenario.calls().stream().map(change).toList());
  }

  private static boolean takes(AnyEngine engine, ProductShape shape) {
    return engine.supports(shape.m(), shape.k(), shape.n());
  }

  /** Some features do not go together. */
  private static boolean isCase(String text) {
    try {
      CaseText.parse(text);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
