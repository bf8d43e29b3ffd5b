package org.crossmul.harness.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule on the pairs that {@link GateBenchmark} recorded on a shared two-core machine. */
class RecordedGatesTest {
  private static final int DRAWS = 2000;

  private record Gate(String load, int slowdown, SpeedVerdict reading, List<Double> ratios) {
    static Gate parse(String line) {
      String[] fields = line.split(",", -1);
      return new Gate(
          fields[0],
          Integer.parseInt(fields[2]),
          SpeedVerdict.valueOf(fields[3]),
          Arrays.stream(fields[5].split(" ", -1)).map(Double::valueOf).toList());
    }
  }

  private static List<Gate> recorded() throws IOException {
    try (InputStream in = RecordedGatesTest.class.getResourceAsStream("trials.csv")) {
      return new String(in.readAllBytes(), UTF_8).lines().map(Gate::parse).toList();
    }
  }

  /** The share of gates that read slower, each on the fewest pairs, drawn from those recorded. */
  private static double alarms(String load, int slowdown) throws IOException {
    List<Double> ratios =
        recorded().stream()
            .filter(gate -> gate.load().equals(load) && gate.slowdown() == slowdown)
            .flatMap(gate -> gate.ratios().stream())
            .toList();
    Random random = new Random(1);
    long slower =
        IntStream.range(0, DRAWS)
            .mapToObj(draw -> random.ints(PairedRule.FIRST_LOOK, 0, ratios.size()))
            .map(picks -> PairedRuleTest.gate(picks.mapToDouble(ratios::get)))
            .filter(SpeedVerdict.SLOWER::equals)
            .count();
    return (double) slower / DRAWS;
  }

  @Test
  void eachGateReadsAsItDid() throws IOException {
    assertThat(recorded())
        .hasSize(80)
        .allSatisfy(
            gate ->
                assertThat(PairedRuleTest.gate(gate.ratios().stream().mapToDouble(r -> r)))
                    .isEqualTo(gate.reading()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"quiet", "busy"})
  void otherDrawsOfThePairsMeetBothAims(String load) throws IOException {
    assertThat(alarms(load, 0)).isLessThanOrEqualTo(1.0 / 40);
    assertThat(alarms(load, 20)).isGreaterThanOrEqualTo(38.0 / 40);
  }
}
