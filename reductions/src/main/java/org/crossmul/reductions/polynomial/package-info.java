/** Evaluates a polynomial at many points, in doubles, by one matrix product. */
@NullMarked
package org.crossmul.reductions.polynomial;

import org.jspecify.annotations.NullMarked;
