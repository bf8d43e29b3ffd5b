/**
 * What all formats share. Each format has one parser. It turns a {@code Source} into {@code
 * Numeral}s, which keep a number as it was written, and hands them to a {@code CellSink}, which
 * decides what they mean: doubles, exact rationals or the edges of a graph.
 */
@NullMarked
package org.crossmul.io.internal;

import org.jspecify.annotations.NullMarked;
