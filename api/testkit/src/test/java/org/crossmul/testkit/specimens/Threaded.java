package org.crossmul.testkit.specimens;

import java.util.List;
import java.util.function.IntFunction;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.ErrorModel;

/** An engine whose body depends on the thread count, which is 1 until it is configured. */
public final class Threaded extends Body.Specimen {
  private final IntFunction<Body> bodies;

  public Threaded(IntFunction<Body> bodies, int threads) {
    super(bodies.apply(threads), ErrorModel.componentwise());
    this.bodies = bodies;
  }

  @Override
  public List<EngineOption> options() {
    return List.of(EngineOption.THREADS);
  }

  @Override
  public Threaded configure(EngineSettings settings) {
    return new Threaded(bodies, settings.threads().orElse(1));
  }
}
