/**
 * The interface between a bilinear algorithm and a leaf engine that can do its additions too.
 *
 * <p>Internal: public only so that the built-in engines can share it.
 */
@NullMarked
package org.crossmul.engines.fused;

import org.jspecify.annotations.NullMarked;
