package org.crossmul.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.crossmul.io.Habits.Written;
import org.crossmul.io.internal.ReadSetting;

/**
 * A file reads back as it was written, or is refused. Only where its text truly spells two matrices
 * may the other one come back, and then a note must name the option that gives the first.
 */
class HabitsPropertyTest {
  enum Outcome {
    READ,
    REFUSED,
    READ_WITH_THE_OPTION_NAMED
  }

  @Provide
  Arbitrary<Written> matrices() {
    return Arbitraries.randomValue(random -> new Habits(random.nextLong()).matrix());
  }

  @Provide
  Arbitrary<Written> graphs() {
    return Arbitraries.randomValue(random -> new Habits(random.nextLong()).graph());
  }

  @Property(seed = "4", tries = 1000, edgeCases = EdgeCasesMode.NONE)
  @StatisticsReport(onFailureOnly = true)
  void aMatrixIsNeverReadAsAnother(@ForAll("matrices") Written file) {
    requireMostRead(outcome(file, Reading::doubles));
  }

  @Property(seed = "5", tries = 500, edgeCases = EdgeCasesMode.NONE)
  @StatisticsReport(onFailureOnly = true)
  void aGraphIsNeverReadAsAnother(@ForAll("graphs") Written file) {
    requireMostRead(outcome(file, Reading::weights));
  }

  private static void requireMostRead(Outcome outcome) {
    Statistics.collect(outcome);
    Statistics.coverage(coverage -> coverage.check(Outcome.READ).percentage(share -> share > 90));
  }

  static Outcome outcome(Written file, Function<Reading, double[][]> read) {
    Reading reading = Reading.of(file.text());
    if (file.namedEdges()) {
      reading.as(InputFormat.EDGES);
    }
    double[][] found;
    try {
      found = read.apply(reading);
    } catch (MatrixFileException e) {
      return Outcome.REFUSED;
    }
    if (file.doubt().isEmpty() || Arrays.deepEquals(found, file.values().toArray())) {
      assertThat(found).isDeepEqualTo(file.values().toArray());
      return Outcome.READ;
    }
    ReadSetting option =
        Stream.of(file.doubt().get(), ReadSetting.DECIMAL_COMMA)
            .filter(setting -> reading.notes().contains(setting.inJava()))
            .findFirst()
            .orElseThrow();
    assertThat(read.apply(reading.with(option))).isDeepEqualTo(file.values().toArray());
    return Outcome.READ_WITH_THE_OPTION_NAMED;
  }
}
