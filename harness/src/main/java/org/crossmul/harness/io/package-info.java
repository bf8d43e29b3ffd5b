/**
 * Matrix files. Internal to the harness: the formats are a contract, these classes are not.
 *
 * <p>Each format has one parser. It turns a {@code Source} into {@code Numeral}s, which keep a
 * number as it was written, and hands them to a {@code Grid}, which decides what they mean:
 * doubles, exact rationals or the edges of a graph.
 */
@NullMarked
package org.crossmul.harness.io;

import org.jspecify.annotations.NullMarked;
