package org.crossmul.harness.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.Trial;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrialsTest {
  private static final Matrix WIDE = Matrix.of(new double[][] {{1, 2, 3}, {4, 5, 6.5}});

  /** Large enough that the results are checked on a projection. */
  @ParameterizedTest
  @ValueSource(
      strings = {"lup", "inverse", "solve", "det", "triangular-solve", "multiply-mod", "det-mod"})
  void aTimedResultIsChecked(String operation) {
    assertThat(fault(operation, Implementations.named("tiled"), Shape.square(310))).isEmpty();
    assertThat(fault(operation, Implementations.losingATerm(), Shape.square(310))).isPresent();
  }

  /** The timed graph is so sparse that most single terms of its products do not count. */
  @Test
  void aTimedClosureIsChecked() {
    assertThat(fault("closure", Implementations.named("tiled"), Shape.square(310))).isEmpty();
    assertThat(fault("closure", Implementations.givingZeros(), Shape.square(310))).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lstsq", "pinv", "rank", "rank-mod", "lup-exact", "pinv-exact"})
  void rectanglesAreTimed(String operation) {
    assertThat(fault(operation, Implementations.named("tiled"), new Shape(45, 20, 20))).isEmpty();
    assertThat(fault(operation, Implementations.named("tiled"), new Shape(20, 45, 45))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.crossmul.harness.catalog.VerificationTest#reductions")
  void exactWorkAloneRefusesAnApproximateEngineByName(String name) {
    Implementation approximate =
        Implementations.engine(
            ErrorModel.approximate("1e8", (m, k, n) -> 1e8), PlainEngine::product);
    Optional<String> refusal = Catalog.variant(name).refusal(approximate);
    if (name.matches(".*(-mod|-exact|closure)|distances|charpoly|drazin|recognize")) {
      assertThat(refusal.orElseThrow()).contains("sample");
    } else {
      assertThat(refusal).isEmpty();
    }
  }

  @Test
  void anEngineThatIsExactOnlyForSmallIntegersIsRefused() {
    Implementation inexact =
        Implementations.engine(
            ErrorModel.normwise("1e13", (m, k, n) -> 1e13), PlainEngine::product);
    assertThat(Catalog.variant("multiply-mod").refusal(inexact).orElseThrow())
        .contains("exact only for integers up to 21");
    assertThat(Catalog.variant("closure").refusal(inexact)).isEmpty();
  }

  @Test
  void aLibraryIsRefusedWhatTheSpiDoesNotDefine() {
    Implementation library = Implementations.library(inputs -> inputs);
    assertThat(Catalog.variant("pinv").refusal(library)).isPresent();
    assertThat(Catalog.variant("inverse").refusal(library)).isEmpty();
  }

  @Test
  void aSingularMatrixOfTheUsersIsBadUsageWhenTimed() {
    Problem problem = new Problem(Shape.square(2), Layout.PLAIN, 1, List.of(Matrix.zeros(2, 2)));
    try (Trial trial =
        Catalog.variant("inverse").prepare(Implementations.named("tiled"), problem)) {
      trial.run();
      trial.fetch();
      assertThatThrownBy(trial::fault).isInstanceOf(UsageException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({"inverse, needs a square matrix", "rank-exact, 'row 2, column 3 of A is 6.5'"})
  void matricesThatDoNotSuitAreRefused(String operation, String cause) {
    assertThatThrownBy(() -> Catalog.variant(operation).sizeOf(List.of(WIDE)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"lup, write a number such as 4", "pinv, write 4x5x5"})
  void sizesThatDoNotSuitAreRefused(String operation, String wayOut) {
    assertThatThrownBy(() -> Catalog.variant(operation).checkSize(new Shape(4, 5, 6)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(wayOut);
  }

  @Test
  void theManualNamesEveryOperation() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("crossmul.root"), "docs/operations.md"));
    assertThat(Catalog.variantNames()).allMatch(name -> manual.contains("`" + name + "`"));
  }

  private static Optional<String> fault(
      String operation, Implementation implementation, Shape shape) {
    Problem problem = new Problem(shape, Layout.PLAIN, 1, List.of());
    try (Trial trial = Catalog.variant(operation).prepare(implementation, problem)) {
      trial.run();
      trial.fetch();
      return trial.fault();
    }
  }
}
