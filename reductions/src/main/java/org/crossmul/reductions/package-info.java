/**
 * Linear algebra in doubles on any multiplication engine. Start at {@code LinearAlgebra}. Input
 * that an operation cannot take ends in a {@link org.crossmul.reductions.ReductionException}, here
 * and in the packages below.
 */
@NullMarked
package org.crossmul.reductions;

import org.jspecify.annotations.NullMarked;
