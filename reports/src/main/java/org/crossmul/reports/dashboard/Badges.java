package org.crossmul.reports.dashboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.chart.Svg;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/**
 * Small SVG images for a README: the state of the latest commit, and each engine's verdict and
 * speed.
 */
final class Badges {
  private static final double CHARACTER = 6.6;
  private static final int PADDING = 12;
  private static final Cell NOT_RUN = Cell.of("not run").withTone(Tone.MUTED);

  private Badges() {}

  /** Returns the badges; a picture's link is its file, relative to the site. */
  static List<Block.Picture> of(History history) {
    List<Block.Picture> badges = new ArrayList<>();
    Cell overall =
        history.latest().trustByEngine().values().stream()
            .reduce(Trust.UNAVAILABLE, Trust::and)
            .cell();
    badges.add(badge("status", "crossmul", overall));
    for (EngineKey engine : history.engines()) {
      Cell verdict = history.latest().trust(engine).map(Trust::cell).orElse(NOT_RUN);
      badges.add(badge("verdict/" + engine.slug(), engine.label(), verdict));
      speed(history, engine)
          .ifPresent(speed -> badges.add(badge("speed/" + engine.slug(), engine.label(), speed)));
    }
    return badges;
  }

  /** An engine that was ever timed keeps its badge, which then never shows a stale speed. */
  private static Optional<Cell> speed(History history, EngineKey engine) {
    if (history.trackLines(engine).stream().map(TrackLine::track).noneMatch(Badges::hasGflops)) {
      return Optional.empty();
    }
    OptionalDouble best =
        history.latest().runs().stream()
            .flatMap(run -> run.readings().stream())
            .filter(
                reading -> reading.track().engineKey().equals(engine) && hasGflops(reading.track()))
            .mapToDouble(reading -> 2 * reading.track().shape().volume() / reading.value() / 1e9)
            .max();
    boolean ranked = best.isPresent() && history.latest().trust(engine).orElseThrow().isRankable();
    return Optional.of(
        ranked
            ? Cell.of(Units.figure(best.getAsDouble()) + " GFLOPS")
            : Cell.of("not ranked").withTone(Tone.MUTED));
  }

  private static boolean hasGflops(Track track) {
    return track.measure() == Track.Measure.TIME && Results.isProduct(track.operation());
  }

  private static Block.Picture badge(String name, String subject, Cell value) {
    String label = Text.shorten(Text.visible(subject), 40);
    int left = width(label);
    int right = width(value.text());
    String description = label + ": " + value.text();
    String svg =
        String.format(
            Locale.ROOT,
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="20" role="img" aria-label="%2$s">\
            <rect width="%1$d" height="20" rx="3" fill="%3$s"/>\
            <path d="M3 0H%4$dV20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3z" fill="#424a55"/>\
            <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">%5$s%6$s</g></svg>
            """,
            left + right,
            Svg.text(description),
            colour(value.tone()),
            left,
            words(label, 0),
            words(value.text(), left));
    return new Block.Picture(description, svg, "badges/" + name + ".svg");
  }

  /** The viewer stretches the text to {@code textLength}, whatever its font. */
  private static String words(String text, int left) {
    return "<text x=\"%s\" y=\"14\" textLength=\"%s\" lengthAdjust=\"spacingAndGlyphs\">%s</text>"
        .formatted(left + PADDING / 2, width(text) - PADDING, Svg.text(text));
  }

  private static int width(String text) {
    return PADDING + (int) Math.ceil(CHARACTER * text.length());
  }

  private static String colour(Tone tone) {
    return switch (tone) {
      case GOOD -> "#1a7f4f";
      case WARNING -> "#946200";
      case BAD -> "#c62d26";
      case MUTED -> "#6b7480";
      case PLAIN, BEST -> "#0b62a8";
    };
  }
}
