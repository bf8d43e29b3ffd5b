package org.crossmul.harness.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.operation.ControlProblems;
import org.crossmul.harness.operation.EngineShapes;
import org.crossmul.reports.results.Shape;
import org.junit.jupiter.api.Test;

/** The sizes and the controls that an engine gets if it declines shapes. */
class RestrictionTest {
  private record Picky(Predicate<Shape> takes) implements MultiplicationEngine {
    @Override
    public String id() {
      return "picky";
    }

    @Override
    public boolean supports(int m, int k, int n) {
      return takes.test(new Shape(m, k, n));
    }

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      throw new AssertionError("planning calls no engine");
    }
  }

  private static Picky multiplesOf(int step) {
    return new Picky(s -> s.m() % step == 0 && s.k() % step == 0 && s.n() % step == 0);
  }

  private static List<Integer> plannedSizes(String sizes, Picky engine) {
    ConfiguredEngine plain = Plans.engine("picky");
    var info =
        new EngineInfo(plain.toRecord(), List.of(), Set.of(), false, null, Restriction.of(engine));
    var engines =
        new EngineSet(
            List.of(plain.platform()),
            List.of(new ConfiguredEngine(plain.ref(), plain.platform(), info)),
            List.of());
    return Planner.plan(Plans.request(sizes), engines, Shard.WHOLE).benchmarks().stream()
        .map(c -> c.workload().shape().n())
        .toList();
  }

  private static ControlProblems controls(Picky engine, int n) {
    return Catalog.variant("multiply")
        .controls(Shape.square(n))
        .takenBy(EngineShapes.of(engine), Shape.square(n));
  }

  @Test
  void sizesAreAddedOnlyForAnEngineThatDeclinesMostDefaultOnes() {
    assertThat(plannedSizes("", multiplesOf(8))).containsExactly(32, 64, 100, 256, 500, 1024, 2048);
    assertThat(plannedSizes("", multiplesOf(48))).contains(48, 96, 144, 288, 528, 1056, 2064);
    assertThat(plannedSizes("100", multiplesOf(48))).containsExactly(100);
  }

  @Test
  void thinControlsAreRoundedUpWhileTheyStayThin() {
    assertThat(controls(multiplesOf(8), 480).shapes())
        .containsExactly(new Shape(480, 480, 16), new Shape(16, 480, 480), new Shape(480, 16, 480));
    assertThat(controls(multiplesOf(64), 256).shapes()).containsExactly(Shape.square(64));
    assertThat(controls(multiplesOf(64), 64).shapes()).isEmpty();
  }

  @Test
  void anEngineForSquaresGetsASmallSquareThatCountsByItsCells() {
    ControlProblems controls = controls(new Picky(Shape::isSquare), 480);

    assertThat(controls.shapes()).containsExactly(Shape.square(60));
    assertThat(controls.weight()).isEqualTo(64);
  }
}
