package org.crossmul.harness.roster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.crossmul.api.EngineSpec;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.discovery.Plugin;
import org.crossmul.harness.operations.Selection;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.Workers;

/** The chosen engines on the chosen JVMs, each under a name of its own. */
public record Roster(
    List<Platform> platforms, List<Entrant> entrants, List<Survey.Problem> problems) {

  /**
   * Loads the plugins and describes the engines.
   *
   * @param specs the engines to describe; none means all
   */
  public static Roster of(
      List<Plugin> plugins, List<EngineSpec> specs, List<Jvm> jvms, int threads, Workers workers) {
    List<Platform> platforms = new ArrayList<>();
    List<Entrant> entrants = new ArrayList<>();
    Set<Survey.Problem> problems = new LinkedHashSet<>();
    Set<String> platformIds = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (Jvm jvm : jvms) {
      try (Worker worker = workers.on(jvm)) {
        Platform found = Platform.of(jvm, worker);
        Platform platform = found.withId(unique(found.environment().id(), platformIds));
        platforms.add(platform);
        Survey survey = Survey.of(plugins, worker);
        problems.addAll(survey.problems());
        String suffix = jvms.size() > 1 ? " on " + platform.environment().id() : "";
        for (Selection selection : select(specs, survey)) {
          Entrant entrant = Entrant.describe(selection, threads, platform, worker);
          entrants.add(entrant.named(unique(entrant.name() + suffix, names)));
        }
      }
    }
    return new Roster(List.copyOf(platforms), List.copyOf(entrants), List.copyOf(problems));
  }

  private static List<Selection> select(List<EngineSpec> specs, Survey survey) {
    for (EngineSpec spec : specs) {
      try {
        survey.registry().find(spec);
      } catch (UsageException unknown) {
        // The engine may be in a plugin that did not load.
        String causes =
            survey.problems().stream().map(p -> "\n" + p.message()).collect(Collectors.joining());
        throw new UsageException(unknown.getMessage() + causes, unknown);
      }
    }
    var texts =
        specs.isEmpty()
            ? survey.registry().offers().keySet().stream()
            : specs.stream().map(EngineSpec::toString).distinct();
    return texts.map(text -> new Selection(text, survey.registry())).toList();
  }

  private static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + " (" + number + ")";
    }
    return name;
  }

  /** Returns whether a plugin that the user named offers any of these engines. */
  public boolean hasNamedPlugin() {
    return entrants.stream()
        .map(entrant -> entrant.selection().offer().plugin().origin())
        .anyMatch(Plugin.Origin.NAMED::equals);
  }
}
