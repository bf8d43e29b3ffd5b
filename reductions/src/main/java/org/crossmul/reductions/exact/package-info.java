/**
 * Linear algebra without rounding, over a prime field and over the rationals, on any engine that
 * multiplies small integers exactly. Rational answers are put together from their images modulo
 * many primes, and each is proven by a bound or a check.
 */
@NullMarked
package org.crossmul.reductions.exact;

import org.jspecify.annotations.NullMarked;
