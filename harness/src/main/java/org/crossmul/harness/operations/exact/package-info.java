/**
 * Work modulo a prime and over the rationals as operations. Both are judged by the same equations
 * in plain {@code long} arithmetic: a rational answer modulo a prime that the reductions never use.
 * Internal.
 */
@NullMarked
package org.crossmul.harness.operations.exact;

import org.jspecify.annotations.NullMarked;
