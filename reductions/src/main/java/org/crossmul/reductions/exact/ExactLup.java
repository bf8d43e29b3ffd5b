package org.crossmul.reductions.exact;

/**
 * The factors of an m×n matrix A = L·U·P. Each pivot is the first entry of its row that is not
 * zero.
 *
 * @param lower L, m×min(m, n), lower triangular with ones on the diagonal
 * @param upper U, min(m, n)×n, upper triangular
 * @param permutation P, n×n, which permutes columns
 * @param <M> the type of matrix
 */
public record ExactLup<M>(M lower, M upper, M permutation) {}
