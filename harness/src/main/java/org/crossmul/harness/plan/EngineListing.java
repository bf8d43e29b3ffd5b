package org.crossmul.harness.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.text.Text;

/** Formats an engine's description for the {@code engines} command. */
public final class EngineListing {
  private EngineListing() {}

  /**
   * Returns a heading, then one indented line for each fact.
   *
   * @param infos one spec in each of its number types. Of a second type, only the facts that differ
   *     are listed.
   */
  public static String of(List<EngineInfo> infos) {
    Engine engine = infos.get(0).engine();
    String types =
        infos.stream()
            .map(info -> info.engine().type().toString())
            .collect(Collectors.joining(", "));
    List<Map.Entry<String, String>> rows = new ArrayList<>(List.of(Map.entry("types", types)));
    listFacts(infos.get(0), (label, value) -> rows.add(Map.entry(label, value)));
    for (EngineInfo other : infos.subList(1, infos.size())) {
      if (!other.engine().description().equals(engine.description())) {
        rows.add(Map.entry(other.engine().type().toString(), other.engine().description()));
      }
      listFacts(
          other,
          (label, value) -> {
            if (!rows.contains(Map.entry(label, value))) {
              rows.add(Map.entry(other.engine().type() + " " + label, value));
            }
          });
    }
    int width = rows.stream().mapToInt(row -> row.getKey().length()).max().orElse(0);
    StringBuilder text = new StringBuilder(engine.name());
    text.append(engine.description().isEmpty() ? "" : ": " + engine.description()).append('\n');
    for (var row : rows) {
      String label = "  " + row.getKey() + " ".repeat(width - row.getKey().length() + 2);
      text.append(label).append(row.getValue().replace("\n", "\n" + " ".repeat(label.length())));
      text.append('\n');
    }
    return text.toString();
  }

  private static void listFacts(EngineInfo info, BiConsumer<String, String> rows) {
    Engine engine = info.engine();
    rows.accept("from", engine.source());
    if (info.defect() != null) {
      rows.accept("FAILED", info.defect().message());
    }
    if (engine.unavailable() != null) {
      rows.accept("unavailable", engine.unavailable());
    }
    if (info.incomplete()) {
      rows.accept("runs", "only when named with its required options");
    }
    if (!info.operations().isEmpty()) {
      rows.accept("operations", String.join(", ", info.operations().stream().sorted().toList()));
    }
    Engine.ErrorModel model = engine.errorModel();
    if (model != null) {
      rows.accept("error model", Text.words(model.kind()) + ", f = " + model.formula());
      if (!engine.obeysThreads() && !engine.details().containsKey("threads")) {
        rows.accept("threads", "takes no thread count, so --threads does not reach it");
      }
    }
    engine.details().forEach(rows);
    if (!info.options().isEmpty()) {
      rows.accept(
          "options",
          info.options().stream().map(EngineListing::describe).collect(Collectors.joining("\n")));
    }
  }

  private static String describe(EngineInfo.Option option) {
    String otherwise =
        option.defaultValue() == null ? "required" : "default: " + option.defaultValue();
    return option.key() + ": " + option.description() + " (" + otherwise + ")";
  }
}
