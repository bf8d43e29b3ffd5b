package org.crossmul.reports.analysis;

import java.util.Collection;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.text.Text;

/** What identifies an engine, since one name may stand for an engine of each type. */
public record EngineKey(String name, Engine.Type type) {
  public static EngineKey of(Engine engine) {
    return new EngineKey(engine.name(), engine.type());
  }

  /** Returns the engine of this name that runs an operation. */
  public static EngineKey of(String name, String operation) {
    return new EngineKey(name, Results.typeOf(operation));
  }

  /** Returns whether a report on these engines names types. It does unless all are float64. */
  public static boolean namesTypes(Collection<EngineKey> engines) {
    return engines.stream().anyMatch(engine -> engine.type != Engine.Type.FLOAT64);
  }

  /** Returns whether a timing is this engine's. */
  public boolean ran(Timing timing) {
    return equals(of(timing.engine(), timing.workload().operation()));
  }

  /** Returns a name that is the same in every run: "vector", or "vector (float32)". */
  public String label() {
    return Labels.typed(name, type, false);
  }

  /** Returns a name for files, "vector" or "vector.float32". No slug has a dot of its own. */
  public String slug() {
    return Text.slug(name) + (type == Engine.Type.FLOAT64 ? "" : "." + type);
  }
}
