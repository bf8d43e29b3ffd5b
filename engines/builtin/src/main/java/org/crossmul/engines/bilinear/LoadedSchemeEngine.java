package org.crossmul.engines.bilinear;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.engines.scaling.ScalingOption;
import org.crossmul.engines.scheme.ProvenScheme;

/** The {@code scheme} engine once its files are read and proven. */
final class LoadedSchemeEngine extends BilinearEngine {

  private final SchemeStack stack;
  private final String name;
  private final Optional<String> unavailableReason;

  LoadedSchemeEngine(SchemeStack stack, EngineSettings settings) {
    super(stack, settings);
    this.stack = stack;
    this.name =
        settings.text(SchemeEngine.NAME.key()).orElseGet(() -> defaultName(stack, settings));
    this.unavailableReason =
        stack.schemes().stream().flatMap(scheme -> scheme.whyNotReal().stream()).findFirst();
  }

  /** Such as {@code scheme outer.json + inner.exp (levels=2)}. */
  private static String defaultName(SchemeStack stack, EngineSettings settings) {
    String files = stack.schemes().stream().map(ProvenScheme::name).collect(joining(" + "));
    String options =
        Stream.of(Depth.LEVELS, Depth.CUTOFF, Leaf.OPTION, ScalingOption.OPTION, SchemeEngine.X)
            .map(EngineOption::key)
            .flatMap(key -> settings.text(key).map(value -> key + "=" + value).stream())
            .collect(joining(", "));
    return SchemeEngine.ID + " " + files + (options.isEmpty() ? "" : " (" + options + ")");
  }

  @Override
  public String id() {
    return SchemeEngine.ID;
  }

  @Override
  public String description() {
    return stack.schemes().stream()
        .map(scheme -> scheme.size() + " in " + scheme.rank() + " products")
        .collect(joining(", then ", "a proven scheme: ", ""));
  }

  @Override
  public Optional<String> displayName() {
    return Optional.of(name);
  }

  @Override
  public Optional<String> unavailableReason() {
    return unavailableReason;
  }

  @Override
  public List<EngineOption> options() {
    return SchemeEngine.OPTIONS;
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return new SchemeEngine().configure(settings);
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    if (unavailableReason.isPresent()) {
      throw new IllegalStateException(unavailableReason.get());
    }
    super.multiply(alpha, a, b, beta, c);
  }

  @Override
  public Map<String, String> details() {
    Map<String, String> details = new LinkedHashMap<>();
    int count = stack.schemes().size();
    for (int level = 0; level < count; level++) {
      String prefix = count == 1 ? "" : "level " + (level + 1) + " ";
      stack.facts(level).forEach((key, value) -> details.put(prefix + key, value));
    }
    details.putAll(super.details());
    return details;
  }
}
