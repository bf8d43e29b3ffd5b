/**
 * Decides whether a new build is a regression: wrong, less accurate, gone, or slower beyond doubt.
 */
@NullMarked
package org.crossmul.harness.gate;

import org.jspecify.annotations.NullMarked;
