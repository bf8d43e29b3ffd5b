/** Writes matrices in each output format. */
@NullMarked
package org.crossmul.io.internal.write;

import org.jspecify.annotations.NullMarked;
