package org.crossmul.harness.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crossmul.reports.results.Engine;

/** A profile as the {@code engines} command prints it. */
public final class Listing {
  private final List<Map.Entry<String, String>> rows = new ArrayList<>();

  private Listing() {}

  /** Returns a heading, then one indented line for each fact. */
  public static String of(Profile profile) {
    Engine engine = profile.engine();
    Listing listing = new Listing();
    listing.addState(profile);
    listing.addFacts(profile);
    listing.addOptions(profile);
    int width = listing.rows.stream().mapToInt(row -> row.getKey().length()).max().orElse(0);
    StringBuilder text = new StringBuilder(engine.name());
    text.append(engine.description().isEmpty() ? "" : ": " + engine.description()).append('\n');
    for (var row : listing.rows) {
      String label = "  " + row.getKey() + " ".repeat(width - row.getKey().length() + 2);
      text.append(label).append(row.getValue().replace("\n", "\n" + " ".repeat(label.length())));
      text.append('\n');
    }
    return text.toString();
  }

  private void addState(Profile profile) {
    add("from", profile.engine().source());
    if (profile.defect() != null) {
      add("FAILED", profile.defect().message());
    }
    if (profile.engine().unavailable() != null) {
      add("unavailable", profile.engine().unavailable());
    }
    if (profile.incomplete()) {
      add("runs", "only when named with its required options");
    }
  }

  private void addFacts(Profile profile) {
    Engine engine = profile.engine();
    if (!profile.operations().isEmpty()) {
      add("operations", String.join(", ", profile.operations().stream().sorted().toList()));
    }
    Engine.ErrorModel model = engine.errorModel();
    if (model != null) {
      add("error model", model.kind().name().toLowerCase(Locale.ROOT) + ", f = " + model.formula());
      if (!engine.obeysThreads() && !engine.details().containsKey("threads")) {
        add("threads", "takes no thread count, so --threads does not reach it");
      }
    }
    engine.details().forEach(this::add);
  }

  private void addOptions(Profile profile) {
    String label = "options";
    for (Profile.Option option : profile.options()) {
      String otherwise =
          option.defaultValue() == null ? "required" : "default: " + option.defaultValue();
      add(label, option.key() + ": " + option.description() + " (" + otherwise + ")");
      label = "";
    }
  }

  private void add(String label, String value) {
    rows.add(Map.entry(label, value));
  }
}
