package org.crossmul.harness.discovery;

import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.OperationProvider;

/** The interfaces that a plugin can implement. */
public enum Service {
  ENGINE(MultiplicationEngine.class),
  OPERATIONS(OperationProvider.class);

  private final Class<?> type;

  Service(Class<?> type) {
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
