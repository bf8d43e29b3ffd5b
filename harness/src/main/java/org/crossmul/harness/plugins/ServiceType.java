package org.crossmul.harness.plugins;

import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.OperationProvider;

/** The services that are looked for. */
public enum ServiceType {
  ENGINE(MultiplicationEngine.class),
  PROVIDER(OperationProvider.class),
  TEXTBOOK(TextbookMethod.class);

  private final Class<?> type;

  ServiceType(Class<?> type) {
    this.type = type;
  }

  Class<?> type() {
    return type;
  }

  /** The path of the service file within a jar. */
  String file() {
    return "META-INF/services/" + type.getName();
  }
}
