package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.crossmul.api.ErrorModel.componentwise;
import static org.crossmul.api.NumberType.FLOAT32;
import static org.crossmul.testkit.specimens.Body.when;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.InputPrecision;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.specimens.Body;
import org.crossmul.testkit.specimens.Gemm;
import org.crossmul.testkit.specimens.ValueFaults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that the error bound of floats, or of a short input format, is wide enough to hide. */
class Float32Test {

  private static Failure quickFailure(String check, Body body, ErrorModel model) {
    var verifier = Verifier.of(() -> body.declaring(model).in(FLOAT32)).withEffort(Effort.QUICK);
    List<Failure> failures = Runs.only(check, verifier).distinctFailures();
    assertThat(failures).hasSize(1);
    return failures.get(0);
  }

  private static ErrorModel rounding(InputPrecision format) {
    return componentwise().withInputsRoundedTo(format);
  }

  @ParameterizedTest
  @EnumSource
  void aShortFormatIsNamedWhereverItIsUsed(InputPrecision format) {
    DoubleUnaryOperator round = x -> Gemm.rounded(x, format.bits());
    DoubleUnaryOperator truncate = x -> Gemm.truncated(x, format.bits());
    Body everywhere = g -> g.withInputs(round).multiply();
    Body longA = when(g -> g.k() > 4096, g -> g.withA(g.a().mapped(truncate)).multiply());
    Body lastColumnOfLongB =
        when(
            g -> g.k() > 4096,
            g ->
                g.withB(
                        g.b()
                            .with(
                                (p, j) ->
                                    j == g.n() - 1
                                        ? round.applyAsDouble(g.b().get(p, j))
                                        : g.b().get(p, j)))
                    .multiply());

    for (Body body : List.of(everywhere, longA, lastColumnOfLongB)) {
      Failure failure = quickFailure("long-dimension", body, componentwise());

      assertThat(failure.diagnosis()).isEqualTo(Diagnosis.PRECISION_LOST);
      assertThat(failure.message())
          .contains("bits of " + format, "withInputsRoundedTo(InputPrecision." + format.name());
    }
  }

  @Test
  void otherLossesOfPrecisionNameNoFormat() {
    Body tenBits = g -> g.withInputs(x -> Gemm.rounded(x, 10)).multiply();
    Body sixteenBits = g -> g.withInputs(x -> Gemm.rounded(x, 16)).multiply();

    for (Body body : List.<Body>of(tenBits, sixteenBits, g -> ValueFaults.sumIn(g, 11))) {
      assertThat(quickFailure("small-shapes", body, componentwise()).message())
          .startsWith("precision lost")
          .doesNotContain("withInputsRoundedTo");
    }
  }

  @Test
  void aDeclaredFormatAllowsNothingElse() {
    Body shorter = when(g -> g.k() > 2048, g -> g.withInputs(x -> Gemm.rounded(x, 8)).multiply());
    Body shortSums = when(g -> g.k() > 2048, g -> ValueFaults.sumIn(g, 8));

    assertThat(quickFailure("long-dimension", shorter, rounding(InputPrecision.TF32)).message())
        .contains("bits of bfloat16");
    assertThat(
            quickFailure("long-dimension", shortSums, rounding(InputPrecision.BFLOAT16))
                .diagnosis())
        .isEqualTo(Diagnosis.PRECISION_LOST);
  }

  static Stream<ErrorModel> models() {
    return Stream.of(componentwise(), rounding(InputPrecision.BFLOAT16), ErrorModel.normwise());
  }

  @ParameterizedTest
  @MethodSource("models")
  void oneLostTermAmongAHundredThousandIsFound(ErrorModel model) {
    Body body =
        when(
            g -> g.k() >= 100_000,
            g -> {
              g.panel(0, 777).multiply();
              g.panel(778, g.k()).withBeta(1).multiply();
            });

    assertThat(quickFailure("long-dimension", body, model).diagnosis())
        .isEqualTo(Diagnosis.WRONG_RESULT);
  }

  @ParameterizedTest
  @EnumSource
  void aNormwisePassInFloatsSaysWhatItCannotShow(NumberType type) {
    Body sound = Gemm::multiply;
    var verifier = Verifier.of(() -> sound.declaring(ErrorModel.normwise()).in(type));

    CheckResult result = Runs.only("precision", verifier.withEffort(Effort.QUICK)).checks().get(0);

    assertThat(result.status()).isEqualTo(CheckResult.Status.PASSED);
    assertThat(result.leftOut().isPresent()).isEqualTo(type == FLOAT32);
  }

  @ParameterizedTest
  @ValueSource(strings = {"alpha=1e100", "beta=1e-100"})
  void aScalarThatNoFloatHoldsIsRefused(String scalar) {
    Body sound = Gemm::multiply;

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Verifier.of(() -> sound.engine(FLOAT32)).replay("2x2x2," + scalar))
        .withMessageContaining("outside the range of float32");
  }

  @Test
  void aCatalogGivesTheEngineOfTheTypeAskedFor() {
    Body wrongInFloats = when(g -> g.type() == FLOAT32, Gemm::dropLastTerm);
    var catalog =
        EngineCatalog.empty()
            .with("mine", wrongInFloats::engine)
            .with(FLOAT32, "mine", () -> wrongInFloats.engine(FLOAT32));
    var spec = EngineSpec.parse("mine");

    assertThat(Verifier.of(catalog, spec).replay("2x2x2").passed()).isTrue();
    assertThat(Verifier.of(catalog, FLOAT32, spec).replay("2x2x2").passed()).isFalse();
  }
}
