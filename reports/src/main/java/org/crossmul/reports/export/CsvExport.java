package org.crossmul.reports.export;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.text.Text;

/** {@code results.csv}: a header and one row for each timing, as RFC 4180 lays them out. */
public final class CsvExport {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  private CsvExport() {}

  public static String of(Analysis analysis) throws IOException {
    Map<String, Function<Timing, Object>> columns = columns(analysis);
    var csv = new StringBuilder();
    try (CSVPrinter printer = FORMAT.print(csv)) {
      printer.printRecord(columns.keySet());
      for (Timing timing : analysis.results().timings()) {
        printer.printRecord(columns.values().stream().map(column -> column.apply(timing)).toList());
      }
    }
    return csv.toString();
  }

  /** A new column goes at the end, because scripts may read the columns by position. */
  private static Map<String, Function<Timing, Object>> columns(Analysis analysis) {
    Map<String, Function<Timing, Object>> columns = new LinkedHashMap<>();
    columns.put(
        "operation",
        t -> t.workload().isProduct() ? Results.MULTIPLY : text(t.workload().operation()));
    columns.put("engine", t -> text(t.engine()));
    columns.put("m", t -> t.workload().shape().m());
    columns.put("k", t -> t.workload().shape().k());
    columns.put("n", t -> t.workload().shape().n());
    columns.put("threads", t -> t.workload().threads());
    columns.put("status", t -> constant(t.status()));
    columns.put("seconds", t -> figure(t, t.seconds()));
    columns.put("layout", t -> constant(t.workload().layout()));
    columns.put("verdict", t -> constant(analysis.trust(t.engine(), t.workload().operation())));
    columns.put("gflops", t -> figure(t, t.gflops().orElse(Double.NaN)));
    columns.put("spread", t -> figure(t, t.spread()));
    columns.put("bytes_per_call", t -> figure(t, t.bytesPerCall().orElse(Double.NaN)));
    columns.put("cores_used", t -> figure(t, t.coresUsed().orElse(Double.NaN)));
    columns.put("forks", t -> t.forks().size());
    columns.put("environment", t -> text(t.environment()));
    columns.put("details", t -> text(Labels.details(t.details())));
    columns.put("reason", t -> text(requireNonNullElse(t.reason(), "")));
    columns.put("rank", t -> rank(t, analysis.timingTable(t.workload()).orElseThrow(), analysis));
    columns.put("type", t -> t.workload().type());
    columns.put("method", t -> text(requireNonNullElse(t.method(), "")));
    columns.put("prepare_seconds", t -> figure(t, t.prepareSeconds().orElse(Double.NaN)));
    columns.put("result_seconds", t -> figure(t, t.resultSeconds().orElse(Double.NaN)));
    return columns;
  }

  private static Object rank(Timing timing, TimingTable table, Analysis analysis) {
    boolean ranked = timing.ok() && analysis.isRankable(timing.engine(), table.operation());
    return ranked ? table.ranking(timing.workload().shape()).rank(timing.engine()) : "";
  }

  /** An apostrophe stops a spreadsheet from reading the text as a formula. */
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
