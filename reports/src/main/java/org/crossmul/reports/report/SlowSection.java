package org.crossmul.reports.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.SlowCauses;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Table;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.CallProfile;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.text.Units;

/** Why engines are slow: what their timings show, and their profiles. */
final class SlowSection {
  private SlowSection() {}

  static List<Block> of(Analysis analysis) {
    List<String> causes = new ArrayList<>();
    for (EngineKey engine : analysis.engineKeys()) {
      String name = analysis.typed(engine.name(), engine.type());
      SlowCauses.of(analysis, engine).forEach(cause -> causes.add(name + " " + cause));
    }
    List<Block> blocks = new ArrayList<>(Block.Items.unlessEmpty(causes));
    for (Timing timing : analysis.results().timings()) {
      if (timing.profile() != null) {
        blocks.add(profile(analysis, timing, timing.profile()));
      }
    }
    return Block.Section.unlessEmpty("Where time is lost", blocks);
  }

  private static Block profile(Analysis analysis, Timing timing, CallProfile profile) {
    List<Block> blocks = new ArrayList<>();
    profile.findings().forEach(finding -> blocks.add(new Block.Callout(Tone.WARNING, finding)));
    blocks.addAll(sites("Hottest methods", "Time", profile.methods()));
    blocks.addAll(sites("Allocation sites", "Bytes", profile.allocations()));
    if (profile.allocations().isEmpty()) {
      blocks.add(new Block.Paragraph(Tone.MUTED, "No significant allocation."));
    }
    String where =
        analysis.label(timing.workload().operation()) + " at " + Labels.workload(timing.workload());
    String title = "Profile of " + timing.engine() + ": " + where;
    return new Block.Section(title, Tone.PLAIN, blocks);
  }

  private static List<Block> sites(String title, String share, List<CallProfile.Site> sites) {
    return Table.of(title, sites)
        .text("Place", CallProfile.Site::place)
        .figures(share, CallProfile.Site::share, Units::percent)
        .text("Type", site -> requireNonNullElse(site.type(), ""))
        .unlessEmpty("");
  }
}
