package org.crossmul.harness.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.harness.catalog.SampleSolver.PLAIN;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.harness.operation.check.CheckSpec;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.check.Reduction;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.harness.worker.Heartbeats;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.reductions.Lup;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdicts on faulty and sound libraries, and on the user's matrices. */
class SolverVerificationTest {
  private static final SampleSolver PRODUCT_OF_PIVOTS = SampleSolver.det(a -> RowLu.of(a).det());

  /** Refuses any pivot below 1e-11, and gives such a matrix the determinant 0. */
  private static final SampleSolver WITH_A_THRESHOLD =
      (operation, a, b) -> {
        if (RowLu.of(a).pivots().allMatch(x -> Math.abs(x) >= 1e-11)) {
          return (operation.equals("det") ? PRODUCT_OF_PIVOTS : PLAIN).run(operation, a, b);
        }
        if (operation.equals("det")) {
          return SampleSolver.det(singular -> 0).run(operation, a, b);
        }
        throw new IllegalStateException("singular");
      };

  private Heartbeat heartbeat;

  @BeforeEach
  void openHeartbeat(@TempDir Path folder) {
    heartbeat = Heartbeats.in(folder);
  }

  @ParameterizedTest
  @MethodSource("org.crossmul.harness.catalog.SolverFault#all")
  void aFaultyLibraryFailsWithItsSmallestCaseWhichReplays(SolverFault fault) {
    Implementation library = fault.solver().offering(fault.operation());
    Check check = only(fault.check(), fault.operation(), library);
    assertThat(check.status()).isEqualTo(Check.Status.FAILED);
    assertThat(check.failure().replay()).isEqualTo(fault.smallest());
    assertThat(verify(Catalog.variant(fault.operation()), library, Optional.of(fault.smallest())))
        .extracting(Check::failure)
        .containsExactly(check.failure());
  }

  @Test
  void partialPivotingSolvesWithoutAWarning() {
    assertThat(verify("solve", PLAIN.offering("solve")))
        .allMatch(check -> check.status() == Check.Status.PASSED);
  }

  static Stream<Arguments> soundLibraries() {
    LinearAlgebra algebra = LinearAlgebra.on(PlainEngine.INSTANCE);
    SampleSolver reductions =
        (operation, a, b) -> {
          Lup lup = algebra.lup(a);
          return List.of(operation.equals("inverse") ? algebra.inverse(a) : lup.solve(b));
        };
    SampleSolver byColumns =
        (operation, a, b) -> {
          List<Matrix> plu = RowLu.of(a.transpose()).factors();
          return List.of(plu.get(2).transpose(), plu.get(1).transpose(), plu.get(0).transpose());
        };
    SampleSolver unpivotedIfDefinite =
        SampleSolver.by(a -> new RowLu(a, x -> 0)).when(SolverFault::isDefinite);
    return Stream.of(
        Arguments.of("lup", Named.of("partial pivoting", PLAIN)),
        Arguments.of("det", Named.of("partial pivoting", PLAIN)),
        Arguments.of("inverse", Named.of("partial pivoting", PLAIN)),
        Arguments.of("lup", Named.of("column exchanges", byColumns)),
        Arguments.of("solve", Named.of("no pivoting if definite", unpivotedIfDefinite)),
        Arguments.of("inverse", Named.of("the reductions", reductions)),
        Arguments.of("solve", Named.of("the reductions", reductions)));
  }

  @ParameterizedTest
  @MethodSource("soundLibraries")
  @Tag("slow")
  void aSoundLibraryPassesWithoutAWarning(String operation, SampleSolver solver) {
    assertThat(verify(operation, solver.offering(operation)))
        .allMatch(check -> check.status() == Check.Status.PASSED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"det", "solve"})
  @Tag("slow")
  void aThresholdForSingularityIsOnlyWarnedAbout(String operation) {
    assertThat(verify(operation, WITH_A_THRESHOLD.offering(operation)))
        .extracting(Check::status)
        .containsOnly(Check.Status.PASSED, Check.Status.WARNED);
  }

  @ParameterizedTest
  @CsvSource({
    "condition-root:120, underflows",
    "near-overflow:2, overflows",
    "tiny-or-huge:17, underflows"
  })
  void aDeterminantOutOfRangeIsAWarningThatSaysSo(String caseText, String word) {
    assertThat(
            verify(
                Catalog.variant("det"), PRODUCT_OF_PIVOTS.offering("det"), Optional.of(caseText)))
        .singleElement()
        .matches(check -> check.status() == Check.Status.WARNED)
        .matches(check -> check.message().contains(word + " a double"));
  }

  @Test
  void aWrongSumOfLogarithmsIsNoUnderflow() {
    SampleSolver doubled = SampleSolver.by(a -> RowLu.of(PlainEngine.product(a, a)));
    assertThat(
            verify(
                Catalog.variant("det"), doubled.offering("det"), Optional.of("condition-root:120")))
        .extracting(Check::status)
        .containsExactly(Check.Status.FAILED);
  }

  static Stream<Throwable> refusals() {
    return Stream.of(
        new ArithmeticException(),
        new RuntimeException("singular"),
        new IOException("undeclared"),
        new AssertionError());
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void anyExceptionOnASingularMatrixIsARefusal(Throwable refusal) {
    SampleSolver throwing = (operation, a, b) -> throwUndeclared(refusal);
    assertThat(only("zero-last-column", "inverse", throwing.offering("inverse")).status())
        .isEqualTo(Check.Status.PASSED);
    assertThat(only("dense", "inverse", throwing.offering("inverse")).status())
        .isEqualTo(Check.Status.FAILED);
  }

  @Test
  void aLibraryMayRefuseWhileItPrepares() {
    OperationProvider eager =
        new OperationProvider() {
          @Override
          public String id() {
            return "eager";
          }

          @Override
          public Set<String> operations() {
            return Set.of("inverse");
          }

          @Override
          public PreparedCall<List<Matrix>> prepare(String name, List<Matrix> inputs, int threads) {
            throw new IllegalArgumentException("singular");
          }
        };
    assertThat(only("zero-last-column", "inverse", new Implementation.Provider(eager, 1)).status())
        .isEqualTo(Check.Status.PASSED);
  }

  @Test
  void aResultOfTheWrongShapeIsNoRefusal() {
    Check check = only("zero-last-column", "inverse", Implementations.library(in -> List.of()));
    assertThat(check.status()).isEqualTo(Check.Status.WARNED);
  }

  @Test
  void aFailureShowsASmallInputAndOnlyTheLibrarysFrames() {
    SampleSolver unpivoted = SampleSolver.by(a -> new RowLu(a, x -> 0));
    Check check = only("zero-diagonal", "solve", unpivoted.offering("solve"));
    assertThat(check.failure().description())
        .matches(".*n = 2: A = .0 -?.; -?. 0., B = .-?.; -?..");
    assertThat(check.failure().stack())
        .isNotEmpty()
        .allMatch(frame -> frame.startsWith(getClass().getPackageName()));
  }

  @Test
  void theUsersMatrixComesFirstAndIsNotBlamedForWhatALibraryThrows() {
    Implementation broken =
        Implementations.library(in -> throwUndeclared(new ArithmeticException()));
    List<Check> checks = verify("inverse", broken, Matrix.identity(2));
    assertThat(checks.get(0).name()).isEqualTo("given-matrices");
    assertThat(checks.get(0).status()).isEqualTo(Check.Status.FAILED);
  }

  @Test
  void theUsersMatrixIsNotBlamedWhenAWrongEngineMakesItLookSingular() {
    Implementation nan =
        Implementations.engine(
            ErrorModel.componentwise(),
            (a, b) -> RandomInput.filled(a.rows(), b.cols(), () -> Double.NaN));
    Matrix a = new RandomInput(Shape.square(40), new SplittableRandom(1)).uniform(40, 40);
    assertThat(verify(narrowed("inverse", ""), nan, Optional.empty(), a).get(0).status())
        .isEqualTo(Check.Status.FAILED);
  }

  @Test
  void theUsersSingularMatrixIsBadUsageWhateverALibraryThrows() {
    Matrix singular = Matrix.of(new double[][] {{1, 2}, {2, 4}});
    assertThatThrownBy(() -> verify("solve", PLAIN.offering("solve"), singular))
        .isInstanceOf(UsageException.class)
        .hasMessage("solve cannot take --matrices: a zero pivot");
  }

  @Test
  void theUsersProductComesFirstAndItsExceptionDoesNotEndTheRun() {
    Implementation broken =
        Implementations.engine(
            ErrorModel.componentwise(),
            (a, b) -> throwUndeclared(new IllegalStateException("no kernel")));
    List<Check> checks = new ArrayList<>();
    Consumer<Serializable> untilTheSecondCheck =
        event -> {
          if (event instanceof Check check) {
            checks.add(check);
          } else if (!checks.isEmpty()) {
            throw new CancellationException();
          }
        };
    EngineCatalog catalog = EngineCatalog.empty().with("sample", broken::engine);
    var engine = new Implementation.Engine(broken.engine(), catalog, EngineSpec.parse("sample"));
    VerifyContext context =
        context(Optional.empty(), List.of(Matrix.identity(2)), untilTheSecondCheck);
    assertThatThrownBy(() -> Catalog.variant("multiply").verify(engine, context))
        .isInstanceOf(CancellationException.class);
    assertThat(checks)
        .singleElement()
        .matches(
            check ->
                check.name().equals("given-matrices") && check.message().contains("no kernel"));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <R, E extends Throwable> R throwUndeclared(Throwable thrown) throws E {
    throw (E) thrown;
  }

  /** Returns the variant with one check, and with a timed input that is too small to be checked. */
  private static Variant narrowed(String operation, String check) {
    Reduction all = (Reduction) Catalog.variant(operation);
    List<CheckSpec> one = all.checks().stream().filter(spec -> spec.name().equals(check)).toList();
    return new Reduction(operation, all.inputs(), all.timed().between(1, 1), one);
  }

  private Check only(String check, String operation, Implementation library) {
    return verify(narrowed(operation, check), library, Optional.empty()).get(0);
  }

  private List<Check> verify(String operation, Implementation library, Matrix... given) {
    return verify(Catalog.variant(operation), library, Optional.empty(), given);
  }

  private List<Check> verify(
      Variant variant, Implementation on, Optional<String> onlyCase, Matrix... given) {
    List<Serializable> events = new ArrayList<>();
    variant.verify(on, context(onlyCase, List.of(given), events::add));
    return events.stream().filter(Check.class::isInstance).map(Check.class::cast).toList();
  }

  private VerifyContext context(
      Optional<String> onlyCase, List<Matrix> given, Consumer<Serializable> events) {
    return new VerifyContext(
        "sample", Effort.QUICK, 1, 600, given, onlyCase, "", heartbeat, events);
  }
}
