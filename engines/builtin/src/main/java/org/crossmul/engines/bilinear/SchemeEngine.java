package org.crossmul.engines.bilinear;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.engines.scaling.ScalingOption;
import org.crossmul.engines.scheme.ProvenScheme;

/** Any bilinear scheme from a file. This instance has none yet: {@link #configure} loads them. */
public final class SchemeEngine implements MultiplicationEngine {
  static final String ID = "scheme";

  static final EngineOption FILE =
      EngineOption.required(
              "file", "a scheme in text, SMS, JSON or .exp form; repeat it for one scheme a level")
          .repeatable();

  static final EngineOption X =
      EngineOption.optional("x", "the best for the depth", "the small number of a border scheme");

  static final EngineOption NAME =
      EngineOption.optional(
          "name", "the file and the options", "what the results call this engine");

  static final List<EngineOption> OPTIONS =
      Stream.of(List.of(FILE), BilinearEngine.OPTIONS, List.of(X, NAME))
          .flatMap(List::stream)
          .toList();

  /** Below the unit roundoff, the terms in x are lost altogether. */
  private static final double SMALLEST_X = 1e-16;

  /** For {@link java.util.ServiceLoader}. */
  public SchemeEngine() {}

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "any bilinear scheme, read from a file and proven before it runs";
  }

  @Override
  public List<EngineOption> options() {
    return OPTIONS;
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    List<ProvenScheme> schemes =
        settings.texts(FILE.key()).stream().map(SchemeEngine::load).toList();
    SchemeStack stack = new SchemeStack(schemes, x(settings, schemes));
    return ScalingOption.ifAsked(settings, () -> new LoadedSchemeEngine(stack, settings));
  }

  @Override
  public ErrorModel errorModel() {
    return ErrorModel.normwise(SchemeStack.ERROR_FORMULA, ErrorModel.normwise()::factor);
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    throw new IllegalStateException("no scheme is loaded; ask for scheme:file=...");
  }

  private static ProvenScheme load(String file) {
    try {
      return ProvenScheme.load(Path.of(file));
    } catch (InvalidPathException e) {
      throw new EngineException(ID + ": file is not a valid path: " + e.getReason(), e);
    }
  }

  private static Optional<Double> x(EngineSettings settings, List<ProvenScheme> schemes) {
    Optional<Double> x = settings.number(X.key());
    if (x.isPresent() && schemes.stream().noneMatch(ProvenScheme::isBorder)) {
      throw new EngineException(ID + ": x applies only to a border scheme; leave it out");
    }
    if (x.filter(value -> value < SMALLEST_X || value >= 1).isPresent()) {
      throw settings.invalid(X.key(), "at least 1e-16 and below 1");
    }
    return x;
  }
}
