/**
 * Textbook methods that use no engine. They judge results, and some are timed beside the
 * reductions.
 */
@NullMarked
package org.crossmul.harness.oracle;

import org.jspecify.annotations.NullMarked;
