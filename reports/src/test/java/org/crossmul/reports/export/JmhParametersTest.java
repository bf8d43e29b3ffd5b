package org.crossmul.reports.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.crossmul.reports.RunBuilder;
import org.crossmul.reports.analysis.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JmhParametersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      winograd-1968                   | winograd-1968
      strassen:levels=1,leaf=tiled    | strassen:levels:1,leaf:tiled
      vector on JDK 25                | vector_on_JDK_25
      vector (run 2)                  | vector_(run_2)
      cblas (blis/libblis.so.4)       | cblas_(blis/libblis.so.4)
      scheme a.exp + b.exp (levels=2) | scheme_a.exp_+_b.exp_(levels:2)
      """)
  void aParameterHoldsNothingThatJmhVisualizerCutsAt(String engine, String parameter) {
    assertThat(exports(engine).jmh().findValuesAsText("engine")).containsExactly(parameter);
  }

  @Test
  void twoEnginesNeverShareAParameter() {
    assertThat(exports("a b", "a_b", "x=1 y", "x:1 y").jmh().findValuesAsText("engine"))
        .containsExactly("a_b_", "a_b", "x:1_y_", "x:1_y");
  }

  @Test
  void theOtherExportsKeepTheName() {
    BenchmarkExports exports = exports("strassen:levels=1");
    String name = "multiply strassen:levels=1 64, 1 thread";

    assertThat(exports.githubActionBenchmark().findValuesAsText("name")).containsExactly(name);
    assertThat(exports.bencher().fieldNames()).toIterable().containsExactly(name);
  }

  private static BenchmarkExports exports(String... engines) {
    RunBuilder run = new RunBuilder().passes(engines);
    for (String engine : engines) {
      run.times(engine, 64, 1);
    }
    return new BenchmarkExports(new Analysis(run.build()));
  }
}
