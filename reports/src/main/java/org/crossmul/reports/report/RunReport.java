package org.crossmul.reports.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.chart.Palette;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Page;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;

/** The report on one run: a short form for the terminal and for Markdown, and the whole page. */
public final class RunReport {
  private final Analysis analysis;
  private final Palette palette;

  public RunReport(Analysis analysis) {
    this.analysis = analysis;
    this.palette = new Palette(analysis.engines());
  }

  /** Returns the failures, the times and, last so that they stay on the screen, the verdicts. */
  public List<Block> forTerminal() {
    List<Block> blocks = new ArrayList<>(FailureSection.of(analysis));
    blocks.addAll(Block.Section.unlessEmpty("Times", timeTables(t -> List.of(t.times()))));
    blocks.addAll(SlowSection.of(analysis));
    Block.Paragraph headline = Headline.of(analysis);
    List<Block> verdicts = verdicts(LeftOutSection.inBrief(analysis.results()));
    blocks.add(new Block.Section(headline.text(), headline.tone(), verdicts));
    return blocks;
  }

  /** Returns the verdicts, the failures and the times. */
  public List<Block> forMarkdown() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(Tone.MUTED, String.join(" · ", RunSection.facts(analysis.results()))));
    blocks.addAll(verdicts());
    blocks.addAll(FailureSection.of(analysis));
    blocks.addAll(Block.Section.unlessEmpty("Times", timeTables(TimeTables::summary)));
    blocks.addAll(SlowSection.of(analysis));
    return List.of(
        new Block.Section("Crossmul: " + Headline.of(analysis).text(), Tone.PLAIN, blocks));
  }

  /**
   * Returns the whole report.
   *
   * @param links other pages, as their texts and relative URLs
   */
  public Page page(Map<String, String> links) {
    List<Block> blocks = new ArrayList<>(Block.Section.unlessEmpty("Verdicts", verdicts()));
    blocks.addAll(FailureSection.of(analysis));
    for (String operation : analysis.operations()) {
      blocks.addAll(Results.isProduct(operation) ? product(operation) : reduction(operation));
    }
    blocks.addAll(SlowSection.of(analysis));
    blocks.addAll(EngineSection.of(analysis));
    blocks.addAll(RunSection.of(analysis));
    List<String> facts = RunSection.facts(analysis.results());
    return new Page("Crossmul report", Headline.of(analysis), facts, links, palette, blocks);
  }

  private List<Block> verdicts() {
    return verdicts(LeftOutSection.ofChecks(analysis));
  }

  private List<Block> verdicts(List<Block> omissions) {
    List<Block> blocks = new ArrayList<>(Headline.fastest(analysis));
    analysis
        .mainOperations()
        .forEach(operation -> blocks.add(VerdictTables.of(analysis, operation)));
    blocks.addAll(Caveats.of(analysis));
    blocks.addAll(VerdictTables.ofAllOperations(analysis));
    blocks.addAll(Caveats.findings(analysis));
    blocks.addAll(omissions);
    return blocks;
  }

  private List<Block> timeTables(Function<TimeTables, List<Block>> part) {
    return analysis.operations().stream()
        .flatMap(operation -> analysis.timingTables(operation).stream())
        .flatMap(table -> part.apply(new TimeTables(analysis, table)).stream())
        .toList();
  }

  private List<Block> product(String operation) {
    Engine.Type type = Results.typeOf(operation);
    List<Block> blocks =
        new ArrayList<>(Block.Section.unlessEmpty(analysis.typed("Speed", type), speed(operation)));
    blocks.addAll(Block.Section.unlessEmpty(analysis.typed("Accuracy", type), accuracy(operation)));
    blocks.addAll(TheorySection.of(analysis, operation));
    return blocks;
  }

  private List<Block> reduction(String operation) {
    List<Block> blocks = new ArrayList<>();
    if (!analysis.mainOperations().contains(operation)) {
      blocks.add(VerdictTables.of(analysis, operation));
    }
    blocks.addAll(speed(operation));
    blocks.addAll(accuracy(operation));
    return Block.Section.unlessEmpty(operation, blocks);
  }

  private List<Block> speed(String operation) {
    List<TimingTable> tables = analysis.timingTables(operation);
    List<Block> blocks = new ArrayList<>();
    for (TimingTable table : tables) {
      var times = new TimeTables(analysis, table);
      List<Chart> charts = new SpeedCharts(analysis, table, palette).all();
      List<Block> parts = new ArrayList<>(Block.Figures.unlessEmpty(charts));
      parts.addAll(times.summary());
      parts.addAll(times.details());
      blocks.addAll(
          tables.size() == 1 ? parts : Block.Section.unlessEmpty(table.conditions(), parts));
    }
    return blocks;
  }

  private List<Block> accuracy(String operation) {
    List<Chart> charts = new ErrorCharts(analysis, operation, palette).all();
    List<Block> blocks = new ArrayList<>(Block.Figures.unlessEmpty(charts));
    blocks.addAll(new ErrorTables(analysis, operation).all());
    return blocks;
  }
}
