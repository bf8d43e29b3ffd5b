package org.crossmul.reports.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.crossmul.reports.RunBuilder;
import org.crossmul.reports.SampleRuns;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class ExportsTest {
  private static final Analysis RUN =
      new Analysis(
          new RunBuilder()
              .passes("good")
              .fails("bad")
              .times("good", 1000, 1, 2, 6)
              .times("bad", 1000, 1)
              .lacks(
                  "good", SampleRuns.product(2000), Timing.Status.TIMED_OUT, "no answer, even then")
              .build());

  @Test
  void csvHasARowForEveryTiming() throws IOException {
    assertThat(CsvExport.of(RUN).lines())
        .containsExactly(
            "operation,engine,m,k,n,threads,status,seconds,layout,verdict,gflops,spread,bytes_per_call,cores_used,forks,environment,details,reason,rank,type,method,prepare_seconds,result_seconds",
            "multiply,good,1000,1000,1000,1,ok,2.0,plain,passed,1.0,0.625,0.0,1.0,1,local,,,1,float64,,,",
            "multiply,bad,1000,1000,1000,1,ok,1.0,plain,failed,2.0,0.0,0.0,1.0,1,local,,,,float64,,,",
            "multiply,good,2000,2000,2000,1,timed-out,,plain,passed,,,,,0,local,,\"no answer, even then\",,float64,,,");
  }

  @Test
  void githubActionBenchmarkGetsNameUnitValueRangeAndExtra() throws IOException {
    assertThat(new BenchmarkExports(RUN).githubActionBenchmark())
        .isEqualTo(
            new ObjectMapper()
                .readTree(
                    """
                [{"name": "multiply good 1000, 1 thread", "unit": "ns/op", "value": 2e9, "range": "± 1250000000.0",
                  "extra": "Example CPU (2 processors), OpenJDK 64-Bit Server VM 17.0.15"}]
                """));
  }

  @Test
  void bencherGetsLatencyInNanoseconds() throws IOException {
    assertThat(new BenchmarkExports(RUN).bencher())
        .isEqualTo(
            new ObjectMapper()
                .readTree(
                    """
                {"multiply good 1000, 1 thread": {"latency": {"value": 2e9, "lower_value": 1.5e9, "upper_value": 4e9}}}
                """));
  }

  @Test
  void jmhGetsTheMeanWithStudentsInterval() {
    JsonNode benchmarks = new BenchmarkExports(RUN).jmh();
    JsonNode metric = benchmarks.at("/0/primaryMetric");

    assertThat(benchmarks).hasSize(1);
    assertThat(benchmarks.at("/0/params/size").textValue()).isEqualTo("1000");
    assertThat(metric.fieldNames())
        .toIterable()
        .containsExactly(
            "score", "scoreError", "scoreConfidence", "scorePercentiles", "scoreUnit", "rawData");
    assertThat(metric.get("score").asDouble()).isEqualTo(3e9);
    // t(0.9995; 2) = 31.599, and the samples 1, 2, 6 have the variance 7.
    assertThat(metric.get("scoreError").asDouble())
        .isCloseTo(31.599 * Math.sqrt(7 / 3.0) * 1e9, withinPercentage(0.01));
    assertThat(metric.at("/rawData/0/2").asDouble()).isEqualTo(6e9);
  }

  @Test
  void junitCarriesTheWholeFailureAndTotalsThatAddUp() throws IOException {
    Document xml = junit(SampleRuns.troubled().build());

    assertThat(
            xml.select("[classname=bad.multiply][name=small-shapes] failure").first().wholeText())
        .contains("6: the error stays", "152", "-88", "XXX...", "--replay");
    assertThat(xml.select("error").eachAttr("type")).containsExactly("hang", "load-failure");
    for (Element suite : xml.select("testsuites, testsuite")) {
      assertThat(suite.select("testcase")).hasSize(Integer.parseInt(suite.attr("tests")));
      assertThat(suite.select("failure")).hasSize(Integer.parseInt(suite.attr("failures")));
    }
    assertThat(
            xml.select("testcase").stream().map(test -> test.attr("classname") + test.attr("name")))
        .doesNotHaveDuplicates();
  }

  @Test
  void junitFailsAWarningOnlyWhereTheVerdictDid() throws IOException {
    var warned = new Check("nan", "", "", Check.Status.WARNED, 1, "lost", null);
    Document xml =
        junit(
            new RunBuilder()
                .verdict("lax", "multiply", Verdict.Status.WARNED, warned)
                .verdict("strict", "multiply", Verdict.Status.FAILED, warned)
                .verdict("mute", "multiply", Verdict.Status.FAILED)
                .build());

    assertThat(xml.select("testcase:has(failure)").eachAttr("classname"))
        .containsExactly("strict.multiply", "mute.multiply");
  }

  private static Document junit(Results results) throws IOException {
    return Jsoup.parse(JunitExport.of(new Analysis(results)), Parser.xmlParser());
  }
}
