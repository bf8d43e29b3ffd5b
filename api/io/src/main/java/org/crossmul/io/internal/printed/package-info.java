/** Matrices as Octave saves them, and as programming languages write them. */
@NullMarked
package org.crossmul.io.internal.printed;

import org.jspecify.annotations.NullMarked;
