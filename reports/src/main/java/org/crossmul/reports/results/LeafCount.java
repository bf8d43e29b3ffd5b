package org.crossmul.reports.results;

import java.io.Serializable;

/**
 * The scalar multiplications, Σ m·k·n, that a recursive float64 engine handed to its leaf in one
 * n×n product.
 *
 * @param levels the depth of the recursion
 */
public record LeafCount(String engine, int n, int levels, long multiplications)
    implements Serializable {}
