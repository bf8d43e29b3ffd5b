package org.crossmul.testkit.internal.run;

import java.util.Optional;
import java.util.function.Supplier;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.NumberType;

/** The engine under test, as a source of instances. */
@FunctionalInterface
public interface EngineSource {
  /**
   * Returns an instance, which is new if the source can make one.
   *
   * @param threads its thread count, or 0 for the engine as it was given
   * @throws org.crossmul.api.EngineException if the engine cannot be loaded with that count
   */
  Instance open(int threads);

  /** An engine in use; it is closed afterwards if the verifier made it. */
  record Instance(AnyEngine engine, boolean owned, Optional<Instance> parent)
      implements AutoCloseable {

    boolean takesThreads() {
      return engine.options().stream().anyMatch(o -> o.key().equals(EngineOption.THREADS.key()));
    }

    @Override
    public void close() {
      if (owned) {
        engine.close();
      }
      parent.ifPresent(Instance::close);
    }
  }

  static EngineSource of(EngineCatalog catalog, NumberType type, EngineSpec spec) {
    return threads ->
        new Instance(catalog.load(type, withThreads(spec, threads)), true, Optional.empty());
  }

  static EngineSource of(Supplier<? extends AnyEngine> maker, boolean owned) {
    return threads -> {
      var given = new Instance(maker.get(), owned, Optional.empty());
      if (threads == 0) {
        return given;
      }
      try {
        EngineSpec spec = withThreads(EngineSpec.parse("engine"), threads);
        NumberType type = given.engine().numberType();
        AnyEngine copy =
            EngineCatalog.empty().with(type, spec.id(), given::engine).load(type, spec);
        return new Instance(copy, !copy.equals(given.engine()), Optional.of(given));
      } catch (RuntimeException e) {
        given.close();
        throw e;
      }
    };
  }

  private static EngineSpec withThreads(EngineSpec spec, int threads) {
    return threads == 0 ? spec : spec.replacing(EngineOption.THREADS.key(), "" + threads);
  }
}
