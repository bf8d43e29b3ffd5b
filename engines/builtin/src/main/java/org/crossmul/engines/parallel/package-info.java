/**
 * Threads and scratch memory that engines reuse from call to call.
 *
 * <p>Internal: public only so that the built-in engines can share it.
 */
@NullMarked
package org.crossmul.engines.parallel;

import org.jspecify.annotations.NullMarked;
