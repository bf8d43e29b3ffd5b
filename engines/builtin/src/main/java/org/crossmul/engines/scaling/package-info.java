/**
 * The {@code scaling} option of the normwise engines.
 *
 * <p>Internal: public only so that the built-in engines can share it.
 */
@NullMarked
package org.crossmul.engines.scaling;

import org.jspecify.annotations.NullMarked;
