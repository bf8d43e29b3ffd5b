package org.crossmul.reports.export;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;

/** {@code results.csv}: a header and one row for each timing, as RFC 4180 lays them out. */
public final class CsvExport {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

  /** The number format of every engine. */
  private static final String TYPE = "float64";

  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setRecordSeparator('\n')
          .setHeader(
              "operation",
              "engine",
              "m",
              "k",
              "n",
              "threads",
              "status",
              "seconds",
              "layout",
              "verdict",
              "gflops",
              "spread",
              "bytes_per_call",
              "cores_used",
              "forks",
              "environment",
              "details",
              "reason",
              "rank",
              "type",
              "method",
              "prepare_seconds",
              "result_seconds")
          .get();

  private CsvExport() {}

  public static String of(Analysis analysis) throws IOException {
    var csv = new StringBuilder();
    try (CSVPrinter printer = FORMAT.print(csv)) {
      for (Timing timing : analysis.results().timings()) {
        printer.printRecord(row(timing, analysis));
      }
    }
    return csv.toString();
  }

  private static List<Object> row(Timing timing, Analysis analysis) {
    Workload workload = timing.workload();
    Trust standing = analysis.standing(timing.engine(), workload.operation());
    return List.of(
        text(workload.operation()),
        text(timing.engine()),
        workload.shape().m(),
        workload.shape().k(),
        workload.shape().n(),
        workload.threads(),
        constant(timing.status()),
        figure(timing, timing.seconds()),
        constant(workload.layout()),
        constant(standing),
        figure(timing, timing.gflops().orElse(Double.NaN)),
        figure(timing, timing.spread()),
        figure(timing, timing.bytesPerCall().orElse(Double.NaN)),
        figure(timing, timing.coresUsed().orElse(Double.NaN)),
        timing.forks().size(),
        text(timing.environment()),
        text(Labels.details(timing.details())),
        text(requireNonNullElse(timing.reason(), "")),
        timing.ok() && standing.contends()
            ? analysis.sweep(workload).orElseThrow().ranking(workload.shape()).rank(timing.engine())
            : "",
        TYPE,
        text(requireNonNullElse(timing.method(), "")),
        figure(timing, timing.prepareSeconds().orElse(Double.NaN)),
        figure(timing, timing.resultSeconds().orElse(Double.NaN)));
  }

  /** An apostrophe keeps a spreadsheet from taking the text for a formula. */
  private static String text(String text) {
    String visible = Text.visible(text);
    return FORMULA.matcher(visible).lookingAt() ? "'" + visible : visible;
  }

  private static String constant(Enum<?> constant) {
    return Text.words(constant).replace(' ', '-');
  }

  private static String figure(Timing timing, double value) {
    return timing.ok() && Double.isFinite(value) ? Double.toString(value) : "";
  }
}
