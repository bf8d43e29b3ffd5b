package org.crossmul.reductions.exact;

/**
 * The Drazin inverse of A: the one X with A·X = X·A, X·A·X = X and Aˡ⁺¹·X = Aˡ.
 *
 * @param inverse X, which is A⁻¹ where that exists
 * @param index the least such l, which is 0 for a non-singular A
 * @param <M> the type of matrix
 */
public record Drazin<M>(M inverse, int index) {}
