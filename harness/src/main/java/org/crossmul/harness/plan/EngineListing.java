package org.crossmul.harness.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crossmul.reports.results.Engine;

/** A info as the {@code engines} command prints it. */
public final class EngineListing {
  private final List<Map.Entry<String, String>> rows = new ArrayList<>();

  private EngineListing() {}

  /** Returns a heading, then one indented line for each fact. */
  public static String of(EngineInfo info) {
    Engine engine = info.engine();
    EngineListing listing = new EngineListing();
    listing.addState(info);
    listing.addFacts(info);
    listing.addOptions(info);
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

  private void addState(EngineInfo info) {
    add("from", info.engine().source());
    if (info.defect() != null) {
      add("FAILED", info.defect().message());
    }
    if (info.engine().unavailable() != null) {
      add("unavailable", info.engine().unavailable());
    }
    if (info.incomplete()) {
      add("runs", "only when named with its required options");
    }
  }

  private void addFacts(EngineInfo info) {
    Engine engine = info.engine();
    if (!info.operations().isEmpty()) {
      add("operations", String.join(", ", info.operations().stream().sorted().toList()));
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

  private void addOptions(EngineInfo info) {
    String label = "options";
    for (EngineInfo.Option option : info.options()) {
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
