package org.crossmul.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.document.Markdown;
import org.crossmul.reports.document.Page;
import org.crossmul.reports.export.BenchmarkExports;
import org.crossmul.reports.export.CsvExport;
import org.crossmul.reports.export.JunitExport;
import org.crossmul.reports.report.RunReport;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsFile;
import org.crossmul.reports.text.AtomicFile;

/** Writes the files of a report. The results go first: all else can be rebuilt from them. */
final class ReportFolder {
  private static final String NO_FONTS =
      "Java finds no fonts, so the charts are in SVG only. For PNG, install fontconfig and a font (Debian: apt install fontconfig fonts-dejavu-core).";

  private ReportFolder() {}

  static List<String> write(Results results, Path folder) throws IOException {
    ResultsFile.write(results, folder.resolve(ResultsFile.NAME));
    var analysis = new Analysis(results);
    var report = new RunReport(analysis);
    Page page = report.page(Map.of());
    AtomicFile.write(folder.resolve("index.html"), page.toHtml());
    AtomicFile.write(folder.resolve("summary.md"), Markdown.render(report.forMarkdown()));
    AtomicFile.write(folder.resolve("results.csv"), CsvExport.of(analysis));
    AtomicFile.write(folder.resolve("junit.xml"), JunitExport.of(analysis));
    var exports = new BenchmarkExports(analysis);
    AtomicFile.writeJson(folder.resolve("jmh.json"), exports.jmh());
    AtomicFile.writeJson(
        folder.resolve("github-action-benchmark.json"), exports.githubActionBenchmark());
    AtomicFile.writeJson(folder.resolve("bencher.json"), exports.bencher());
    return writeCharts(page.charts(), folder.resolve("charts"));
  }

  private static List<String> writeCharts(List<Chart> charts, Path folder) throws IOException {
    for (Chart chart : charts) {
      AtomicFile.write(folder.resolve(chart.name() + ".svg"), chart.svg());
    }
    if (!charts.isEmpty() && !Chart.canRasterize()) {
      return List.of(NO_FONTS);
    }
    for (Chart chart : charts) {
      AtomicFile.write(folder.resolve(chart.name() + ".png"), chart.png());
    }
    return List.of();
  }
}
