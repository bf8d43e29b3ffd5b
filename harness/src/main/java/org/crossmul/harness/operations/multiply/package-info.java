/**
 * Multiplication as an operation: the conformance kit verifies it, and a random projection checks
 * each timed product.
 */
@NullMarked
package org.crossmul.harness.operations.multiply;

import org.jspecify.annotations.NullMarked;
