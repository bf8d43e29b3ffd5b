package org.crossmul.engines.scaling;

import java.util.function.Supplier;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.MultiplicationEngine;

/** The {@code scaling} option. An engine lists {@link #OPTION} and calls {@link #ifAsked}. */
public final class ScalingOption {
  /** The option that turns scaling on. */
  public static final EngineOption OPTION =
      EngineOption.optional(
          "scaling", "false", "balance the rows of A and the columns of B by powers of two first");

  private ScalingOption() {}

  /** Returns the engine that {@code maker} makes, wrapped in scaling if the settings ask for it. */
  public static MultiplicationEngine ifAsked(
      EngineSettings settings, Supplier<MultiplicationEngine> maker) {
    // The option is read first, so that a bad value leaves no engine open.
    boolean asked = settings.flag(OPTION.key()).orElse(false);
    return asked ? new ScaledEngine(maker.get()) : maker.get();
  }
}
