package org.crossmul.harness.plan;

import static org.crossmul.api.NumberType.FLOAT32;
import static org.crossmul.api.NumberType.FLOAT64;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.NumberType;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.plugins.ServiceRegistry;
import org.crossmul.reports.results.Results;

/**
 * Decides the number types of a run, and refuses an engine or operation that has none of them.
 *
 * @param asked the types of {@code --type}; none leaves the choice to the engines
 * @param variants those of {@code --ops}
 */
public record TypeChoice(List<NumberType> asked, List<Variant> variants) {

  private static final List<NumberType> ALL = List.of(NumberType.values());

  /** Products in every type. */
  public static final TypeChoice ANY =
      new TypeChoice(ALL, List.of(Catalog.variant(Results.MULTIPLY)));

  /** Reads the words of {@code --type}. */
  public static TypeChoice parse(List<String> words, List<Variant> variants) {
    Set<NumberType> types = EnumSet.noneOf(NumberType.class);
    for (String word : words) {
      types.addAll(
          switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "float64" -> List.of(FLOAT64);
            case "float32" -> List.of(FLOAT32);
            case "both" -> ALL;
            default ->
                throw new UsageException(
                    "--type must be float64, float32 or both, not '" + word + "'");
          });
    }
    return new TypeChoice(List.copyOf(types), variants);
  }

  /**
   * Returns the types to run. Without {@code --type} that is float64, unless an engine that the
   * user named or brought has only float32.
   */
  public List<NumberType> resolve(List<EngineSpec> specs, ServiceRegistry registry) {
    List<String> named =
        specs.stream().map(EngineSpec::id).filter(registry.ids()::contains).toList();
    List<String> brought = registry.usersEngines();
    Optional<String> float32Only =
        Stream.concat(named.stream(), brought.stream())
            .filter(registry::hasOnlyFloat32)
            .findFirst();
    List<NumberType> types =
        withOperations(
            asked.isEmpty() ? List.of(float32Only.isPresent() ? FLOAT32 : FLOAT64) : asked,
            float32Only);
    List<String> wanted = specs.isEmpty() ? brought : named;
    List<String> lacking =
        wanted.stream().filter(id -> Collections.disjoint(registry.typesOf(id), types)).toList();
    // --type may pick among a plugin's engines, so long as one is left.
    boolean picks = specs.isEmpty() && !asked.isEmpty() && lacking.size() < wanted.size();
    if (!lacking.isEmpty() && !picks) {
      String id = lacking.get(0);
      throw refusal(id, registry.typesOf(id).get(0), types.get(0), float32Only);
    }
    return types;
  }

  /** Returns those of the types that have an operation. Each operation must have one of them. */
  private List<NumberType> withOperations(List<NumberType> types, Optional<String> float32Only) {
    for (Variant variant : variants) {
      if (types.stream().allMatch(type -> variant.in(type).isEmpty())) {
        throw needsFloat64(variant, float32Only);
      }
    }
    return types.stream().filter(this::hasOperation).toList();
  }

  private boolean hasOperation(NumberType type) {
    return variants.stream().anyMatch(variant -> variant.in(type).isPresent());
  }

  private UsageException refusal(
      String id, NumberType own, NumberType ofRun, Optional<String> float32Only) {
    if (!hasOperation(own)) {
      return needsFloat64(variants.get(0), Optional.of(id));
    }
    String rest =
        asked.isEmpty()
            ? " because " + float32Only.orElseThrow() + " has only float32; add --type both"
            : "; use --type " + own + " or --type both";
    return new UsageException(id + " is a " + own + " engine, and this run is " + ofRun + rest);
  }

  private static UsageException needsFloat64(Variant variant, Optional<String> engine) {
    return new UsageException(
        "%s, and %s needs float64; use --ops multiply, or a float64 engine with --type float64"
            .formatted(
                engine.map(id -> id + " is a float32 engine").orElse("this run is float32"),
                variant.name()));
  }
}
