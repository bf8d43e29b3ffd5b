package org.crossmul.reports.analysis;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;

/** The words for shapes, workloads and inputs, the same in every output. */
public final class Labels {
  private static final int SHORT_COMMIT = 7;

  private Labels() {}

  /**
   * Returns a text with a type after it: "vector (float32)".
   *
   * @param always whether float64 is named too
   */
  public static String typed(String text, Engine.Type type, boolean always) {
    return always || type != Engine.Type.FLOAT64 ? text + " (" + type + ")" : text;
  }

  /** Returns an operation's name. That of a product is {@linkplain #typed typed}. */
  public static String operation(String operation, boolean always) {
    return Results.isProduct(operation)
        ? typed(Results.MULTIPLY, Results.typeOf(operation), always)
        : operation;
  }

  /** Returns "256" or "100×3000×10". */
  public static String shape(Shape shape) {
    return shape.toString().replace('x', '×');
  }

  /** Returns "n = 256" or "100×3000×10". */
  public static String size(Shape shape) {
    return (shape.isSquare() ? "n = " : "") + shape(shape);
  }

  /** Returns "1 thread", or "2 threads, transposed". */
  public static String conditions(int threads, Workload.Layout layout) {
    return Text.count(threads, "thread")
        + switch (layout) {
          case PLAIN -> "";
          case TRANSPOSED -> ", transposed";
          case BLOCK -> ", blocks";
          case B_TRANSPOSED -> ", " + layout(layout);
        };
  }

  /** Returns a layout as the command line spells it: "b-transposed". */
  public static String layout(Workload.Layout layout) {
    return Text.words(layout).replace(' ', '-');
  }

  /** Returns a name that is the same in every run, and ASCII: "256, 1 thread". */
  public static String workload(Workload workload) {
    return workload.shape() + ", " + conditions(workload.threads(), workload.layout());
  }

  public static String input(Accuracy.Input input) {
    return switch (input) {
      case WELL_SCALED -> "well scaled";
      case BADLY_SCALED -> "badly scaled";
      case RESCALED -> "badly scaled, scaling on";
      case USER_FILE -> "your input";
    };
  }

  /** Returns the status of a timing with its reason: "skipped: too slow". */
  public static String outcome(Timing timing) {
    if (timing.declined()) {
      return Timing.DECLINED;
    }
    return Text.words(timing.status()) + (timing.reason() == null ? "" : ": " + timing.reason());
  }

  /** Returns details as "levels: 2, leaf: vector". */
  public static String details(Map<String, String> details) {
    return details.entrySet().stream()
        .map(detail -> detail.getKey() + ": " + detail.getValue())
        .collect(joining(", "));
  }

  /** Returns "1 and 2 of 4". */
  public static String shards(Run.Shards shards) {
    return Text.list(shards.indices()) + " of " + shards.count();
  }

  /** Returns the start of a commit's hash; a tag or any other name stays whole. */
  public static String commit(String commit) {
    return commit.matches("[0-9a-f]{12,}") ? commit.substring(0, SHORT_COMMIT) : commit;
  }
}
