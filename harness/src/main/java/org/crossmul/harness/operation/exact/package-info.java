/**
 * Input and checks for work modulo a prime and over the rationals. Both are judged in plain {@code
 * long} arithmetic: a rational answer modulo a prime that the reductions never use.
 */
@NullMarked
package org.crossmul.harness.operation.exact;

import org.jspecify.annotations.NullMarked;
