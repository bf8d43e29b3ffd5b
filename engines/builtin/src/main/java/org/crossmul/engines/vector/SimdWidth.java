package org.crossmul.engines.vector;

import java.util.function.IntSupplier;
import jdk.incubator.vector.DoubleVector;

/** The processor's preferred vector width, in bits. */
final class SimdWidth implements IntSupplier {
  @Override
  public int getAsInt() {
    return DoubleVector.SPECIES_PREFERRED.vectorBitSize();
  }
}
