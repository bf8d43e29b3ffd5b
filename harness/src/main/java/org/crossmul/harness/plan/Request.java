package org.crossmul.harness.plan;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.NumberType;
import org.crossmul.harness.operation.Variant;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload.Layout;

/**
 * What the user asked for.
 *
 * @param engines none means all that can run
 * @param verifying absent for {@code bench}
 * @param timing absent for {@code verify}
 */
public record Request(
    List<EngineSpec> engines,
    List<Variant> variants,
    List<Integer> threads,
    UserInput input,
    long seed,
    Effort effort,
    boolean strict,
    Optional<Verifying> verifying,
    Optional<Timing> timing) {

  /**
   * How to verify.
   *
   * @param onlyCase the one case to replay
   * @param program the words that start this program, for replay commands
   * @param options the options of this run that a replay needs too, as words
   */
  public record Verifying(Optional<String> onlyCase, List<String> program, List<String> options) {}

  /**
   * What to time.
   *
   * @param sizes none means each variant's default sizes
   * @param forks absent means the default of the effort
   * @param seed of the timed input
   * @param profile whether to profile each engine afterwards
   */
  public record Timing(
      List<Shape> sizes,
      List<Layout> layouts,
      Optional<Integer> forks,
      Optional<String> baseline,
      long seed,
      boolean profile) {

    public Timing withSizes(List<Shape> other) {
      return new Timing(other, layouts, forks, baseline, seed, profile);
    }
  }

  public Request withEffort(Effort other) {
    return new Request(engines, variants, threads, input, seed, other, strict, verifying, timing);
  }

  /**
   * Returns this request with each variant in those of the types that it has.
   *
   * @param notes is told how the user's matrices are rounded
   */
  public Request inTypes(List<NumberType> types, Consumer<String> notes) {
    if (types.contains(NumberType.FLOAT32)) {
      input.checkRounding(notes);
    }
    List<Variant> typed =
        variants.stream()
            .flatMap(variant -> types.stream().flatMap(type -> variant.in(type).stream()))
            .toList();
    return new Request(engines, typed, threads, input, seed, effort, strict, verifying, timing);
  }

  /** Returns the thread count that engines are described and verified with. */
  public int mostThreads() {
    return Collections.max(threads);
  }

  /** Returns whether the user chose the sizes, directly or through files. */
  public boolean hasOwnSizes() {
    return !input.isEmpty() || timing.filter(t -> !t.sizes().isEmpty()).isPresent();
  }

  /** Returns the sizes of one variant; when nothing is timed, only that of the user's files. */
  List<Shape> sizesOf(Variant variant) {
    Shape given = input.sizes().get(variant.name());
    if (given != null) {
      return List.of(given);
    }
    return timing
        .map(t -> t.sizes().isEmpty() ? variant.defaultSizes(effort) : t.sizes())
        .orElse(List.of());
  }
}
