package org.crossmul.reports.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.text.Text;

/** What the reports and the gate say of an engine that declines shapes. */
public final class Restrictions {
  private Restrictions() {}

  /** Returns what was left out, if the engine's product passed for some shapes only. */
  public static Optional<String> leftOut(Results results, Engine engine) {
    return results
        .verdict(engine.name(), Results.product(engine.type()))
        .flatMap(Verdict::declinedShapes);
  }

  /** Returns the sizes that the engine declined, as words to follow its name. */
  public static Optional<String> declinedSizes(Results results, Engine engine) {
    List<String> sizes =
        timings(results, engine)
            .filter(Timing::declined)
            .map(t -> t.workload().shape().toString())
            .distinct()
            .toList();
    return sizes.isEmpty()
        ? Optional.empty()
        : Optional.of("declines " + (sizes.size() == 1 ? "size " : "sizes ") + Text.list(sizes));
  }

  /** Returns a warning, as words to follow the engine's name, if it declined every size. */
  public static Optional<String> untimed(Results results, Engine engine) {
    return declinedSizes(results, engine)
        .filter(sizes -> timings(results, engine).allMatch(Timing::declined))
        .map(
            sizes -> "was timed at no size: it " + sizes + "; name one that it takes with --sizes");
  }

  private static Stream<Timing> timings(Results results, Engine engine) {
    return results.timings().stream().filter(EngineKey.of(engine)::ran);
  }
}
