package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.RangeTask;
import org.junit.jupiter.api.Test;

/** The passes that borrow an engine's threads are independent, however they are cut. */
class SharedThreadsTest {
  private final Matrix a = Samples.gaussian(139, 139, new Random(1));
  private final AtomicInteger cuts = new AtomicInteger();
  private final LinearAlgebra alone = LinearAlgebra.on(new PlainEngine());
  private final LinearAlgebra shared = LinearAlgebra.on(new CutsEveryRange());

  /** Runs three ranges at once, even of the shortest. */
  private final class CutsEveryRange implements MultiplicationEngine {
    @Override
    public String id() {
      return "cuts";
    }

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      new PlainEngine().multiply(alpha, a, b, beta, c);
    }

    @Override
    public void shareAmongThreads(int length, int shortest, RangeTask task) {
      cuts.incrementAndGet();
      IntStream.of(2, 0, 1).parallel().forEach(i -> task.run(length * i / 3, length * (i + 1) / 3));
    }
  }

  @Test
  void theAnswersAreTheSame() {
    assertThat(shared.lup(a).upper().data()).isEqualTo(alone.lup(a).upper().data());
    assertThat(shared.inverse(a).data()).isEqualTo(alone.inverse(a).data());
    assertThat(shared.solve(a, a).data()).isEqualTo(alone.solve(a, a).data());
    assertThat(cuts).hasPositiveValue();
  }

  @Test
  void theFirstEntryThatIsNotFiniteIsNamed() {
    a.set(138, 0, Double.NaN);
    a.set(5, 7, Double.POSITIVE_INFINITY);

    assertThatThrownBy(() -> shared.lup(a)).hasMessageContaining("Infinity in row 6, column 8");
  }
}
