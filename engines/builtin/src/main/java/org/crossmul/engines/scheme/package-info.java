/**
 * Multiplication schemes in exact arithmetic: one reader for each file format, and the proof that a
 * scheme multiplies. The entry point is {@link org.crossmul.engines.scheme.ProvenScheme#load}.
 *
 * <p>Internal: public only so that the {@code scheme} engine can use it.
 */
@NullMarked
package org.crossmul.engines.scheme;

import org.jspecify.annotations.NullMarked;
