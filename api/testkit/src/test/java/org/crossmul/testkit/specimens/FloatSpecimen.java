package org.crossmul.testkit.specimens;

import java.util.List;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.NumberType;

/** A specimen as a float32 engine. */
record FloatSpecimen(Body.Specimen specimen) implements FloatEngine {

  @Override
  public String id() {
    return specimen.id();
  }

  @Override
  public void multiply(float alpha, FloatMatrix a, FloatMatrix b, float beta, FloatMatrix c) {
    specimen.run(alpha, a, b, beta, c);
  }

  @Override
  public boolean supports(int m, int k, int n) {
    return specimen.supports(m, k, n);
  }

  @Override
  public ErrorModel errorModel() {
    return specimen.errorModel();
  }

  @Override
  public long exactIntegerLimit(int m, int k, int n) {
    return specimen.exactLimit(NumberType.FLOAT32, m, k, n);
  }

  @Override
  public List<EngineOption> options() {
    return specimen.options();
  }

  @Override
  public FloatEngine configure(EngineSettings settings) {
    return new FloatSpecimen(specimen.configure(settings));
  }
}
