/** Decides whether a new build is a regression: wrong, less accurate, gone, or clearly slower. */
@NullMarked
package org.crossmul.harness.gate;

import org.jspecify.annotations.NullMarked;
