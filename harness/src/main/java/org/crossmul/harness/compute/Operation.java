package org.crossmul.harness.compute;

import static org.crossmul.harness.compute.Feature.EXACT;
import static org.crossmul.harness.compute.Feature.FACTOR;
import static org.crossmul.harness.compute.Feature.MATRIX_FILES;
import static org.crossmul.harness.compute.Feature.MOD;
import static org.crossmul.harness.compute.Feature.REFLEXIVE;
import static org.crossmul.harness.compute.Feature.TOKENS;
import static org.crossmul.harness.compute.Feature.TOLERANCE;
import static org.crossmul.harness.compute.Feature.TRIANGLE;
import static org.crossmul.harness.compute.Feature.UNDIRECTED;
import static org.crossmul.harness.compute.Feature.UNWEIGHTED;

import java.util.List;
import java.util.Set;
import org.crossmul.reductions.DeterminantMethod;
import org.crossmul.reductions.InverseMethod;
import org.crossmul.reductions.SolveMethod;
import org.crossmul.reductions.exact.CharpolyMethod;
import org.crossmul.reductions.graph.DistanceMethod;

/** What {@code compute} can do, on which files and with which options. */
@SuppressWarnings("ImmutableEnumChecker") // The collections are unmodifiable.
enum Operation {
  MULTIPLY("A B", MATRIX_FILES, EXACT, MOD, TRIANGLE),
  INVERSE("A", MATRIX_FILES, EXACT, MOD, TRIANGLE),
  LUP("A", MATRIX_FILES, EXACT, MOD, FACTOR),
  DET("A", MATRIX_FILES, EXACT, MOD),
  SOLVE("A B", MATRIX_FILES, EXACT, MOD, TRIANGLE),
  LSTSQ("A B", MATRIX_FILES, EXACT, TOLERANCE),
  RANK("A", MATRIX_FILES, EXACT, MOD, TOLERANCE),
  PINV("A", MATRIX_FILES, EXACT, TOLERANCE),
  DRAZIN("A", MATRIX_FILES, EXACT, MOD),
  CHARPOLY("A", MATRIX_FILES, EXACT, MOD),
  POLYEVAL("COEFFICIENTS POINTS", MATRIX_FILES, EXACT, MOD),
  BOOLEAN_PRODUCT("A B", MATRIX_FILES),
  CLOSURE("GRAPH", MATRIX_FILES, REFLEXIVE, UNDIRECTED),
  DISTANCES("GRAPH", MATRIX_FILES, UNDIRECTED, UNWEIGHTED),
  RECOGNIZE("GRAMMAR INPUT", TOKENS);

  private final List<String> operands;
  private final Set<Feature> features;

  Operation(String operands, Feature... features) {
    this.operands = List.of(operands.split(" ", -1));
    this.features = Set.of(features);
  }

  /** What each of its files is. */
  List<String> operands() {
    return operands;
  }

  boolean takes(Feature feature) {
    return features.contains(feature);
  }

  /** The values of {@code --method}; none if there is no choice. */
  List<String> methods() {
    return switch (this) {
      case MULTIPLY -> EnumNames.all(ProductMethod.values());
      case INVERSE -> EnumNames.all(InverseMethod.values());
      case DET -> EnumNames.all(DeterminantMethod.values());
      case SOLVE -> EnumNames.all(SolveMethod.values());
      case CHARPOLY -> EnumNames.all(CharpolyMethod.values());
      case BOOLEAN_PRODUCT -> EnumNames.all(ProductMethod.OfBooleans.values());
      case DISTANCES -> EnumNames.all(DistanceMethod.values());
      default -> List.of();
    };
  }

  /** Those of its methods that run with {@code --exact} and {@code --mod}. */
  List<String> exactMethods() {
    return this == CHARPOLY ? methods() : methods().stream().limit(1).toList();
  }

  @Override
  public String toString() {
    return EnumNames.of(this);
  }
}
