package org.crossmul.harness.plugins;

import java.util.Set;

/**
 * A simple method to time beside a reduction, whose input or result is not a matrix of doubles.
 * Only the harness has this service, and the variants that use a method call it directly.
 */
public abstract class TextbookMethod {
  private final String id;
  private final String description;
  private final Set<String> operations;

  protected TextbookMethod(String id, String description, String... operations) {
    this.id = id;
    this.description = description;
    this.operations = Set.of(operations);
  }

  public final String id() {
    return id;
  }

  public final String description() {
    return description;
  }

  public final Set<String> operations() {
    return operations;
  }
}
