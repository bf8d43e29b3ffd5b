package org.crossmul.harness.discovery;

import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.OperationProvider;

/** The interfaces that a plugin can implement. */
public enum ServiceType {
  ENGINE(MultiplicationEngine.class),
  OPERATIONS(OperationProvider.class);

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
