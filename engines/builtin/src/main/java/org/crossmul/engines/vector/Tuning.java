package org.crossmul.engines.vector;

import java.util.LinkedHashMap;
import java.util.Map;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.engines.generation.AlsoFloat32;

/** The user's choice of vector width and block sizes, where 0 leaves the choice to the machine. */
@AlsoFloat32
record Tuning(int bits, int mc, int kc, int nc) {
  static final Tuning AUTOMATIC = new Tuning(0, 0, 0, 0);

  static final EngineOption BITS =
      EngineOption.optional("bits", "the processor's", "the vector width: 128, 256 or 512");
  static final EngineOption MC = EngineOption.optional("mc", "from L3", "rows of A packed at once");
  static final EngineOption KC =
      EngineOption.optional("kc", "from L1", "columns of A and rows of B packed at once");
  static final EngineOption NC =
      EngineOption.optional("nc", "from L2", "columns of B packed at once");

  /** Returns these choices, overridden by {@code settings}. */
  Tuning with(EngineSettings settings) {
    return new Tuning(
        settings.text(BITS.key()).map(text -> width(text, settings)).orElse(bits),
        settings.integer(MC.key(), 1, Blocking.MAX_MC).orElse(mc),
        settings.integer(KC.key(), 1, Kernels.MAX_DEPTH).orElse(kc),
        settings.integer(NC.key(), 1, Blocking.MAX_NC).orElse(nc));
  }

  private static int width(String text, EngineSettings settings) {
    return Kernels.WIDTHS.stream()
        .filter(width -> text.equals("" + width))
        .findFirst()
        .orElseThrow(() -> settings.invalid(BITS.key(), "128, 256 or 512"));
  }

  /**
   * Returns the kernels, and loads them on first use.
   *
   * @throws EngineException if the engine is unavailable
   */
  Kernels kernels() {
    if (VectorSupport.UNAVAILABLE_REASON.isPresent()) {
      throw new EngineException("vector is unavailable: " + VectorSupport.UNAVAILABLE_REASON.get());
    }
    return Kernels.of(width());
  }

  private int width() {
    return chosen(bits, VectorSupport.BITS);
  }

  Blocking blocking() {
    Blocking fitting = Blocking.FITTING;
    return new Blocking(
        chosen(mc, fitting.mc()), chosen(kc, fitting.kc()), chosen(nc, fitting.nc()));
  }

  private static int chosen(int choice, int otherwise) {
    return choice == 0 ? otherwise : choice;
  }

  Map<String, String> details() {
    Blocking blocking = blocking();
    Map<String, String> details = new LinkedHashMap<>();
    details.put("kernel", Kernels.ROWS + "x" + Kernels.columnsPerTile(width()));
    details.put(BITS.key(), "" + width());
    details.put(MC.key(), "" + blocking.mc());
    details.put(KC.key(), "" + blocking.kc());
    details.put(NC.key(), "" + blocking.nc());
    if (width() > VectorSupport.BITS) {
      details.put(
          "warning",
          "this processor's vectors have "
              + VectorSupport.BITS
              + " bits, so wider ones are emulated");
    }
    return details;
  }
}
