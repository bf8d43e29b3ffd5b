package org.crossmul.harness.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.Trial;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.check.Reduction;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.harness.worker.Heartbeats;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload.Layout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerificationTest {
  private static final LinearAlgebra PLAIN = LinearAlgebra.on(PlainEngine.INSTANCE);

  private final List<Serializable> events = new ArrayList<>();
  private Heartbeat heartbeat;
  private double timeoutSeconds = 600;

  @BeforeEach
  void openHeartbeat(@TempDir Path folder) {
    heartbeat = Heartbeats.in(folder);
  }

  static Stream<String> reductions() {
    return Catalog.variantNames().stream()
        .filter(name -> Catalog.variant(name) instanceof Reduction);
  }

  /** Small counts come out right from an engine that keeps 30 bits. */
  static Stream<String> needingEveryBit() {
    return reductions().filter(name -> !name.matches(".*closure|distances|recognize"));
  }

  @ParameterizedTest
  @MethodSource("reductions")
  void aClassicalEnginePasses(String operation) {
    assertThat(verify(operation, Implementations.named("tiled")))
        .isNotEmpty()
        .allMatch(check -> check.status() == Check.Status.PASSED && check.cases() > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"inverse", "rank", "distances", "det-exact", "polyeval", "recognize"})
  void aNormwiseEnginePasses(String operation) {
    assertThat(verify(operation, Implementations.named("strassen:levels=2,leaf=tiled")))
        .isNotEmpty()
        .allMatch(check -> check.status() == Check.Status.PASSED);
  }

  @ParameterizedTest
  @MethodSource("reductions")
  void anEngineThatLosesATermFails(String operation) {
    assertThat(Catalog.variant(operation).refusal(Implementations.losingATerm())).isEmpty();
    assertThat(failures(verify(operation, Implementations.losingATerm()))).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("needingEveryBit")
  void anEngineThatKeepsThirtyBitsFails(String operation) {
    assertThat(failures(verify(operation, Implementations.losingBits()))).isNotEmpty();
  }

  @Test
  void everySimpleMethodPassesWhatItOffers() {
    assertThat(Implementations.simpleMethods().keySet())
        .containsExactly("bfs", "warshall", "cyk", "horner", "bareiss");
    for (Implementation method : Implementations.simpleMethods().values()) {
      Set<String> operations =
          method instanceof Implementation.Provider own
              ? own.provider().operations()
              : ((Implementation.Textbook) method).method().operations();
      for (String operation : operations) {
        assertThat(verify(operation, method))
            .isNotEmpty()
            .allMatch(check -> check.status() == Check.Status.PASSED);
      }
    }
  }

  @Test
  void aNormwiseEnginesLossOnBadScalingIsAFindingAndIsCharted() {
    assertThat(failures(verify("solve", Implementations.named("winograd-1968")))).isEmpty();
    assertThat(events(VerifyContext.Finding.class))
        .singleElement()
        .matches(finding -> finding.text().contains("small entries lose about"));
    assertThat(worstRatio(Accuracy.Input.WELL_SCALED)).isBetween(1e-3, 30.0);
    assertThat(worstRatio(Accuracy.Input.BADLY_SCALED)).isGreaterThan(1e3);
  }

  @Test
  void aFailureIsReplayedFromItsCase() {
    Check first = failures(verify("inverse", Implementations.losingBits())).get(0);
    String caseText = first.failure().replay().substring("replay ".length());

    List<Check> again = verify("inverse", Implementations.losingBits(), Optional.of(caseText));

    assertThat(again).extracting(Check::message).containsExactly(first.message());
    assertThat(Catalog.variant("inverse").describeCase(caseText))
        .isEqualTo(first.failure().description());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "upper", "upper:0", "upper:99999", "uper:5", "upper:5:5"})
  void anUnknownCaseIsRefused(String text) {
    assertThatThrownBy(() -> verify("lup", Implementations.named("tiled"), Optional.of(text)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("lup has no case");
  }

  @Test
  void theHeartbeatNamesTheCaseDuringEveryProduct() {
    List<String> labels = new ArrayList<>();
    Implementation watcher =
        Implementations.engine(
            ErrorModel.componentwise(),
            (a, b) -> {
              labels.add(Heartbeats.running(heartbeat));
              return PlainEngine.product(a, b);
            });
    verify("det-mod", watcher, Optional.of("sparse:40"));
    assertThat(labels).containsOnly("sparse:40");
  }

  @Test
  void anExceptionIsAFailureWithItsStack() {
    Implementation thrower =
        Implementations.engine(
            ErrorModel.componentwise(),
            (a, b) -> {
              throw new IllegalStateException("no kernel");
            });
    Check check = failures(verify("closure", thrower)).get(0);
    assertThat(check.message()).contains("no kernel");
    assertThat(check.failure().stack()).isNotEmpty();
  }

  @Test
  void aCallThatWouldOutlastTheTimeLimitIsLeftOut() {
    timeoutSeconds = 1e-9;
    assertThat(
            verify("lup", Implementations.named("tiled"), Optional.empty(), Matrix.identity(400)))
        .first()
        .matches(check -> check.status() == Check.Status.LEFT_OUT)
        .matches(check -> check.message().contains("raise --timeout"));
  }

  @Test
  void aLibraryIsOnlyWarnedForAnsweringSingularInput() {
    List<Check> checks =
        verify("inverse", Implementations.library(in -> List.of(lenient(in.get(0)))));
    assertThat(failures(checks)).isEmpty();
    assertThat(checks)
        .filteredOn(check -> check.status() == Check.Status.WARNED)
        .extracting(Check::name)
        .containsExactly("zero-first-column", "zero-last-column", "zero-last-half");
  }

  @Test
  void aLibraryFailsForAWrongShapeAChangedInputOrFactorsThatAreNotTriangular() {
    assertThat(firstFault("det", in -> List.of(Matrix.zeros(3, 3)))).contains("one matrix of 1x2");
    assertThat(
            firstFault(
                "inverse",
                in -> {
                  in.get(0).scale(2);
                  return in;
                }))
        .contains("changed its input");
    assertThat(
            firstFault(
                "lup",
                in -> {
                  Matrix identity = Matrix.identity(in.get(0).rows());
                  return List.of(identity, in.get(0), identity);
                }))
        .contains("not a lower, an upper and a permutation");
  }

  @ParameterizedTest
  @MethodSource("reductions")
  void theUsersMatrixIsVerifiedOrClearlyRefused(String name) {
    Matrix a = new RandomInput(Shape.square(20), new SplittableRandom(1)).integers(20, 20, 50);
    if (name.matches("polyeval.*|recognize")) {
      assertThatThrownBy(() -> Catalog.variant(name).sizeOf(List.of(a)))
          .hasMessageContaining("takes no matrices");
    } else {
      Problem problem = new Problem(Shape.square(20), Layout.PLAIN, 1, List.of(a));
      try (Trial trial = Catalog.variant(name).prepare(Implementations.named("tiled"), problem)) {
        trial.run();
        trial.fetch();
        assertThat(trial.fault()).isEmpty();
      }
    }
  }

  @Test
  void theUsersSingularMatrixIsBadUsage() {
    Matrix singular = Matrix.of(new double[][] {{1, 2}, {2, 4}});
    assertThatThrownBy(
            () -> verify("solve", Implementations.named("tiled"), Optional.empty(), singular))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("singular");
  }

  @Test
  void pivotGrowthInTheUsersMatrixIsNotTheEnginesFault() {
    int n = 40;
    Matrix a = Matrix.identity(n);
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        a.set(i, j, -0.99);
      }
      a.set(n - 1, i, 0.7 + 0.1 / (i + 1));
    }
    assertThat(verify("lup", Implementations.named("tiled"), Optional.empty(), a))
        .first()
        .matches(check -> check.status() == Check.Status.LEFT_OUT)
        .matches(check -> check.message().contains("the method is at fault"));
  }

  private static Matrix lenient(Matrix a) {
    return PLAIN.lup(a).isSingular() ? PLAIN.pinv(a) : PLAIN.inverse(a);
  }

  private String firstFault(String operation, UnaryOperator<List<Matrix>> work) {
    return failures(verify(operation, Implementations.library(work))).get(0).message();
  }

  private double worstRatio(Accuracy.Input input) {
    return events(Accuracy.class).stream()
        .filter(point -> point.input() == input)
        .mapToDouble(Accuracy::residual)
        .max()
        .orElseThrow();
  }

  private List<Check> verify(String operation, Implementation implementation) {
    return verify(operation, implementation, Optional.empty());
  }

  private List<Check> verify(
      String operation, Implementation implementation, Optional<String> onlyCase, Matrix... given) {
    events.clear();
    Catalog.variant(operation)
        .verify(
            implementation,
            new VerifyContext(
                "sample",
                Effort.QUICK,
                1,
                timeoutSeconds,
                List.of(given),
                onlyCase,
                "replay ",
                heartbeat,
                events::add));
    return events(Check.class);
  }

  private <T> List<T> events(Class<T> type) {
    return events.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static List<Check> failures(List<Check> checks) {
    return checks.stream().filter(check -> check.status() == Check.Status.FAILED).toList();
  }
}
