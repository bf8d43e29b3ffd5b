package org.crossmul.testkit.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.crossmul.api.InputPrecision;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.internal.cases.Formats;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;

/** The cases that one check leaves out, and why. */
final class Omissions {
  private static final int MAX_POSTPONED_PER_CASE = 3;

  private List<Scenario> postponed = new ArrayList<>();
  private long unreachable;
  private long refused;
  private String refusal = "";
  private Optional<String> looseBound = Optional.empty();

  /** Notes a case that there was no time for. */
  void postpone(Scenario scenario) {
    postponed.add(scenario);
  }

  boolean hasPostponed() {
    return !postponed.isEmpty();
  }

  /** Removes the postponed cases and returns them, so that they can be tried again. */
  List<Scenario> takePostponed() {
    List<Scenario> taken = postponed;
    postponed = new ArrayList<>();
    return taken;
  }

  /** Notes the cases for which the engine takes no similar shape. */
  void unreachable(long cases) {
    unreachable = cases;
  }

  void refused(String reason) {
    refused++;
    refusal = reason;
  }

  /** Notes a normwise bound that, even capped, is wider than the error of TF32 inputs. */
  void noteLooseBound(EnforcedBounds bounds) {
    var shape = ProductShape.cube(256);
    double bound = bounds.withExactInputs().bound(shape);
    if (!bounds.isComponentwise()
        && !bounds.isApproximate()
        && bound > InputPrecision.TF32.productError()) {
      looseBound =
          Optional.of(
              Formats.format(
                  "lost precision in large products: at %s the normwise bound lets an error of %.2g*|A|*|B| pass in %s",
                  shape, bound, bounds.type()));
    }
  }

  /** Whether too many cases were postponed to call the {@code cases} that ran a pass. */
  boolean areTooManyFor(long cases) {
    return cases == 0 || postponed.size() > MAX_POSTPONED_PER_CASE * cases;
  }

  long count() {
    return postponed.size() + refused + unreachable;
  }

  Optional<String> description(Effort effort, int planned, double gflops) {
    var reasons = new StringJoiner("; ");
    if (unreachable > 0) {
      reasons.add((planned == 0 ? "all" : unreachable) + " cases: the engine takes no such shapes");
    } else if (planned == 0) {
      reasons.add("all cases: they are not part of the " + Formats.name(effort) + " effort");
    }
    if (hasPostponed()) {
      var shapes = postponed.stream().map(scenario -> scenario.largest().shape());
      var largest = shapes.max(Comparator.comparingLong(s -> s.terms() + s.cells())).orElseThrow();
      String speed = gflops > 0 ? Formats.format(" at %.2f GFLOPS", gflops) : "";
      reasons.add(
          Formats.format(
              "%d of %d cases, the largest %s: no time for them%s; the thorough effort runs all",
              postponed.size(), planned, largest, speed));
    }
    if (refused > 0) {
      reasons.add(refused + " cases whose thread count the engine refuses (" + refusal + ")");
    }
    looseBound.ifPresent(reasons::add);
    return Optional.of(reasons.toString()).filter(text -> !text.isEmpty());
  }
}
