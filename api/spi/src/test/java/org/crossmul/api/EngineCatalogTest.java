package org.crossmul.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineCatalogTest {
  /** An engine that shows its settings in its description. */
  private record Echo(String id, String description, List<EngineOption> options)
      implements MultiplicationEngine {
    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Optional<String> unavailableReason() {
      return id.equals("absent") ? Optional.of("no library") : Optional.empty();
    }

    @Override
    public MultiplicationEngine configure(EngineSettings settings) {
      List<Object> seen =
          List.of(
              settings.threads().orElse(0),
              settings.integer("cutoff", 2, 100).orElse(0),
              settings.flag("scaling").orElse(false),
              settings.number("x").orElse(0.0),
              settings.engine("leaf").map(MultiplicationEngine::description).orElse(""));
      return new Echo(id, seen.toString(), options);
    }
  }

  private static final List<EngineOption> OPTIONS =
      List.of(
          EngineOption.THREADS,
          EngineOption.optional("cutoff", "8", ""),
          EngineOption.optional("scaling", "off", ""),
          EngineOption.optional("x", "0", ""),
          EngineOption.optional("leaf", "none", ""));

  private final EngineCatalog catalog =
      EngineCatalog.empty()
          .with("strassen", () -> new Echo("strassen", "", OPTIONS))
          .with("absent", () -> new Echo("absent", "", List.of()))
          .with(
              "scheme", () -> new Echo("scheme", "", List.of(EngineOption.required("file", "F"))));

  @Test
  void optionsReachTheEngineAndThreadsItsLeaf() {
    EngineSpec spec = EngineSpec.parse("strassen:scaling=on,x=1e-3,leaf=strassen:cutoff=5");
    assertThat(catalog.load(catalog.withThreads(spec, 3)).description())
        .isEqualTo("[3, 0, true, 0.001, [3, 5, false, 0.0, ]]");
  }

  @Test
  void aThreadCountIsAddedOnlyWhereItIsTakenAndMissing() {
    assertThat(catalog.withThreads(EngineSpec.parse("absent"), 3)).hasToString("absent");
    assertThat(catalog.withThreads(EngineSpec.parse("strassen:threads=1"), 3))
        .hasToString("strassen:threads=1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Strasen | unknown engine 'Strasen'; did you mean 'strassen'?
          blas | unknown engine 'blas'; choose from strassen, absent, scheme
          strassen:cutof=4 | strassen: unknown option 'cutof'; did you mean 'cutoff'?
          strassen:cutoff=1 | strassen: cutoff must be a whole number from 2 to 100, not '1'
          strassen:cutoff=9999999999 | cutoff must be a whole number
          strassen:cutoff=4,cutoff=5 | cutoff is given more than once
          strassen:scaling=maybe | scaling must be true or false
          strassen:x=NaN | x must be a finite number
          strassen:leaf=absent | absent is unavailable: no library
          scheme | scheme needs an option: write scheme:file=... (F)
          """)
  void aRefusalNamesTheCause(String spec, String message) {
    assertThatExceptionOfType(EngineException.class)
        .isThrownBy(() -> catalog.load(EngineSpec.parse(spec)))
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"strassen", "", "<script>", "=cmd()", "../x", "a\n", "a,b", "-a"})
  void anIdThatIsTakenOrMalformedIsRefused(String id) {
    assertThatExceptionOfType(EngineException.class)
        .isThrownBy(() -> catalog.with(id, () -> new Echo(id, "", List.of())));
  }
}
