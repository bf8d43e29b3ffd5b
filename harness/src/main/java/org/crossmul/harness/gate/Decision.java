package org.crossmul.harness.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.document.Table;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;
import org.hipparchus.stat.StatUtils;

/**
 * What a gate found, and whether that lets the new build pass.
 *
 * @param method how the times were compared, in words
 * @param strict whether an inconclusive row fails too
 */
public record Decision(Findings findings, List<GateRow> rows, String method, boolean strict) {

  public boolean passed() {
    return findings.failures().isEmpty()
        && count(SpeedVerdict.SLOWER) == 0
        && !(strict && count(SpeedVerdict.INCONCLUSIVE) > 0);
  }

  /** Returns the decision as a document, for the terminal and for Markdown alike. */
  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Paragraph(passed() ? Tone.GOOD : Tone.BAD, headline()));
    findings.failures().forEach(failure -> blocks.add(new Block.Paragraph(Tone.BAD, failure)));
    findings.notes().forEach(note -> blocks.add(new Block.Paragraph(Tone.WARNING, note)));
    blocks.addAll(table());
    return List.of(new Block.Section("Crossmul gate", Tone.PLAIN, blocks));
  }

  private String headline() {
    String counts =
        Arrays.stream(SpeedVerdict.values())
            .filter(reading -> count(reading) > 0)
            .map(reading -> count(reading) + " " + Text.words(reading))
            .collect(Collectors.joining(", "));
    int failures = findings.failures().size();
    return (passed() ? "Passed: " : "Failed: ")
        + (failures == 0 ? "" : Text.count(failures, "fault") + "; ")
        + (counts.isEmpty() ? "no times to compare" : counts)
        + ".";
  }

  private List<Block> table() {
    boolean layouts = rows.stream().anyMatch(r -> r.workload().layout() != Workload.Layout.PLAIN);
    boolean types = rows.stream().anyMatch(r -> r.workload().type() != Engine.Type.FLOAT64);
    return Table.of("Time of one call", rows)
        .engines(GateRow::engine)
        .text("Operation", row -> Labels.operation(row.workload().operation(), types))
        .text("Size", row -> row.workload().shape().toString())
        .text("Layout", row -> layouts ? Labels.layout(row.workload().layout()) : "")
        .text("Threads", row -> Integer.toString(row.workload().threads()))
        .figures("Base", row -> typical(row.base()), Units::seconds)
        .figures("New", row -> typical(row.next()), Units::seconds)
        .figures(
            "Change", row -> row.change().map(c -> c.value() - 1).orElse(Double.NaN), Units::change)
        .text("Interval", row -> row.change().map(Decision::interval).orElse(""))
        .cells("Reading", Decision::reading)
        .prose("Remark", GateRow::remark)
        .unlessEmpty(
            "The intervals hold together with 95%% confidence; %s. Slower means beyond the threshold (%s) with an interval above zero."
                .formatted(method, thresholds()));
  }

  private String thresholds() {
    return rows.stream()
        .map(row -> Units.percent(row.threshold()))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static Cell reading(GateRow row) {
    Tone tone =
        switch (row.reading()) {
          case FASTER -> Tone.GOOD;
          case SLOWER -> Tone.BAD;
          case UNCHANGED -> Tone.PLAIN;
          case INCONCLUSIVE -> Tone.WARNING;
        };
    return Cell.of(Text.words(row.reading())).withTone(tone);
  }

  private static String interval(Ratio change) {
    return Double.isInfinite(change.high())
        ? ""
        : Units.change(change.low() - 1) + " to " + Units.change(change.high() - 1);
  }

  private static double typical(List<Fork> forks) {
    return StatUtils.geometricMean(forks.stream().mapToDouble(Fork::seconds).toArray());
  }

  private long count(SpeedVerdict reading) {
    return rows.stream().filter(row -> row.reading() == reading).count();
  }
}
