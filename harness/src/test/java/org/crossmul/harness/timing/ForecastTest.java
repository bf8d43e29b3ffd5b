package org.crossmul.harness.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crossmul.reports.results.Shape;
import org.junit.jupiter.api.Test;

class ForecastTest {
  private final Forecast forecast = new Forecast(Optional::of);
  private final List<Integer> tried = new ArrayList<>();

  private double cubic(Shape shape) {
    tried.add(shape.n());
    return shape.volume() / 1e9;
  }

  @Test
  void aCubicEngineIsForecastFromHalfTheSize() {
    assertThat(forecast.seconds(Shape.square(1000), 10, this::cubic))
        .isCloseTo(1, withinPercentage(1));
    assertThat(tried).containsExactly(63, 125, 250, 500);
  }

  @Test
  void nothingIsTriedThatWouldPassTheLimit() {
    assertThat(forecast.seconds(Shape.square(8192), 1, this::cubic)).isGreaterThan(500);
    assertThat(tried).endsWith(512);
  }

  @Test
  void anEngineWithAFixedCostIsNotTakenForCubic() {
    assertThat(forecast.seconds(Shape.square(4096), 1, shape -> 0.2)).isEqualTo(0.2);
  }

  @Test
  void sizesThatWereTimedAreNotTriedAgain() {
    forecast.record(Shape.square(200), 0.008);
    forecast.record(Shape.square(600), 0.216);
    assertThat(forecast.seconds(Shape.square(1000), 10, this::cubic))
        .isCloseTo(1, withinPercentage(1));
    assertThat(tried).isEmpty();
  }
}
