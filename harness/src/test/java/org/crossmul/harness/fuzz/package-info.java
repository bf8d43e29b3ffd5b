/**
 * The targets that {@code fuzz/run} gives to Jazzer, which calls {@code fuzzerTestOneInput}. Each
 * catches its parser's own refusal, so whatever else it throws is a finding.
 */
package org.crossmul.harness.fuzz;
