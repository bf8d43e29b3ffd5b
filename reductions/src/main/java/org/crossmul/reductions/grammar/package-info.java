/**
 * Context-free recognition by Valiant's algorithm. A {@link
 * org.crossmul.reductions.grammar.Grammar} is read from BNF and brought to binary normal form; a
 * {@link org.crossmul.reductions.grammar.Recognizer} fills its parse chart by matrix products.
 */
@NullMarked
package org.crossmul.reductions.grammar;

import org.jspecify.annotations.NullMarked;
