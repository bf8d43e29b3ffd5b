package org.crossmul.harness.plugins;

import org.crossmul.api.AnyEngine;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;
import org.crossmul.api.OperationProvider;

/** The services that are looked for. */
public enum ServiceType {
  ENGINE(MultiplicationEngine.class),
  FLOAT_ENGINE(FloatEngine.class),
  PROVIDER(OperationProvider.class),
  TEXTBOOK(TextbookMethod.class);

  private final Class<?> type;

  ServiceType(Class<?> type) {
    this.type = type;
  }

  Class<?> type() {
    return type;
  }

  /** Returns the type of the numbers that this service works on. */
  public NumberType numberType() {
    return this == FLOAT_ENGINE ? NumberType.FLOAT32 : NumberType.FLOAT64;
  }

  public boolean isEngine() {
    return AnyEngine.class.isAssignableFrom(type);
  }

  /** The path of the service file within a jar. */
  String file() {
    return "META-INF/services/" + type.getName();
  }
}
