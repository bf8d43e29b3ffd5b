/** The Matrix Market exchange format. */
@NullMarked
package org.crossmul.io.internal.matrixmarket;

import org.jspecify.annotations.NullMarked;
