/**
 * The reductions the other way: a product from one squaring, one triangular inverse or one closure.
 * They show that none of these is easier than multiplication.
 */
@NullMarked
package org.crossmul.reductions.converse;

import org.jspecify.annotations.NullMarked;
