package org.crossmul.reports.dashboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Groups;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.chart.Palette;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.document.Page;
import org.crossmul.reports.document.Table;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.report.Headline;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/**
 * The pages of the dashboard, other than the reports of its runs. They all lie in the site's root.
 */
final class DashboardPages {
  static final String FRONT = "index.html";
  static final String COMMITS = "commits.html";

  private static final String KIND = "Crossmul dashboard";
  private static final String KEY =
      "✓ passed, ! passed with warnings, ✗ failed, ○ not verified, – unavailable.";

  /** As many as fit across a wide screen. */
  private static final int RECENT_COMMITS = 36;

  private final History history;
  private final Palette palette;
  private final HistoryCharts charts;

  DashboardPages(History history) {
    this.history = history;
    this.palette = new Palette(history.engines().stream().map(EngineKey::label).toList());
    this.charts = new HistoryCharts(history);
  }

  static String pageOf(EngineKey engine) {
    return "engine-" + engine.slug() + ".html";
  }

  /**
   * Returns the front page.
   *
   * @param damaged the files that could not be read
   */
  Page front(List<Block.Picture> badges, List<Path> damaged) {
    List<Block> verdicts = new ArrayList<>();
    if (!damaged.isEmpty()) {
      verdicts.add(new Block.Callout(Tone.WARNING, "Skipped as unreadable: " + Text.list(damaged)));
    }
    verdicts.add(grid());
    String use = "Each shows the latest commit, and links to its own file for use in a README.";
    List<Block> blocks = new ArrayList<>(Block.Section.unlessEmpty("Verdicts", verdicts));
    blocks.add(Changes.of(history, history.engines()));
    blocks.addAll(
        Block.Section.unlessEmpty("Speed", Block.Figures.unlessEmpty(charts.overview(palette))));
    List<Block> pictures =
        List.of(new Block.Paragraph(Tone.MUTED, use), new Block.Pictures(badges));
    blocks.addAll(Block.Section.unlessEmpty("Badges", pictures));
    Map<String, String> links = new LinkedHashMap<>();
    links.put("Latest report", history.latest().page());
    links.put("All commits", COMMITS);
    return new Page(
        KIND, Headline.of(history.latest().trustByEngine()), facts(), links, palette, blocks);
  }

  /** Returns the page with a row for every commit and a link to every run. */
  Page commits() {
    List<RunRow> rows = new ArrayList<>();
    history
        .newestFirst()
        .forEach(commit -> commit.runs().forEach(run -> rows.add(new RunRow(commit, run))));
    Table.Builder<RunRow> table =
        Table.of("Every run, newest commit first", rows)
            .cells("Commit", row -> Cell.of(row.commit().label()).withLink(row.digest().page()))
            .text("Branch", row -> row.commit().branch())
            .text("Run", row -> Units.moment(row.digest().run().started()))
            .text("Shard", row -> shard(row.digest().run()))
            .text("Note", row -> row.digest().run().completed() ? "" : "incomplete");
    for (EngineKey engine : history.engines()) {
      table.column(
          link(engine),
          Table.Kind.SYMBOLS,
          row -> symbol(Optional.ofNullable(row.digest().trustByEngine().get(engine))));
    }
    var headline = new Block.Paragraph(Tone.PLAIN, "All commits");
    return subpage(headline, new Palette(List.of()), List.of(table.build(key())));
  }

  /** Returns the page with a chart for each of an engine's operations and sizes. */
  Page engine(EngineKey engine) {
    List<Block> blocks = new ArrayList<>(List.of(Changes.of(history, List.of(engine))));
    Function<Track, String> title =
        track -> history.label(track.operation()) + " " + Text.words(track.measure());
    for (var section :
        Groups.by(history.trackLines(engine).stream(), title.compose(TrackLine::track))
            .entrySet()) {
      List<Chart> figures = new ArrayList<>();
      Groups.by(section.getValue().stream(), TrackLine::track)
          .forEach((track, lines) -> figures.add(charts.ofTrack(track, lines)));
      blocks.addAll(
          Block.Section.unlessEmpty(section.getKey(), Block.Figures.unlessEmpty(figures)));
    }
    Cell trust = history.latest().trust(engine).map(Trust::cell).orElse(Cell.of("not run"));
    String headline = engine.label() + ": " + trust.text() + " at the latest commit";
    return subpage(
        new Block.Paragraph(trust.tone(), headline), palette.only(engine.label()), blocks);
  }

  private Page subpage(Block.Paragraph headline, Palette engines, List<Block> blocks) {
    return new Page(KIND, headline, facts(), Map.of("Dashboard", FRONT), engines, blocks);
  }

  private Table grid() {
    List<Commit> recent = history.newestFirst().stream().limit(RECENT_COMMITS).toList();
    String title =
        recent.size() < history.commits().size()
            ? "The last " + recent.size() + " commits"
            : "Every commit";
    Table.Builder<EngineKey> table =
        Table.of(title + ", newest first", history.engines())
            .engines(EngineKey::label, DashboardPages::link);
    for (Commit commit : recent) {
      Cell heading = commit.cell(commit.page());
      table.column(heading, Table.Kind.SYMBOLS, engine -> symbol(commit.trust(engine)));
    }
    return table.build(key() + " An engine links to its charts, and a commit to its report.");
  }

  private String key() {
    return KEY + (history.namesTypes() ? " An engine without a type is float64." : "");
  }

  private static Cell link(EngineKey engine) {
    return Cell.of(engine.label()).withLink(pageOf(engine));
  }

  private List<String> facts() {
    int runs = history.commits().stream().mapToInt(commit -> commit.runs().size()).sum();
    return List.of(
        "Latest: " + history.latest().description(),
        Text.count(runs, "run") + " of " + Text.count(history.commits().size(), "commit"));
  }

  private static Cell symbol(Optional<Trust> trust) {
    return trust
        .map(t -> Cell.of(symbolOf(t)).withTone(t.cell().tone()).withHint(t.cell().text()))
        .orElse(Cell.EMPTY);
  }

  private static String symbolOf(Trust trust) {
    return switch (trust) {
      case PASSED -> "✓";
      case WARNED -> "!";
      case FAILED -> "✗";
      case NOT_VERIFIED -> "○";
      case UNAVAILABLE -> "–";
    };
  }

  private static String shard(Run run) {
    return run.shards() == null ? "" : Labels.shards(run.shards());
  }

  private record RunRow(Commit commit, RunDigest digest) {}
}
