/** NumPy's .npy format. */
@NullMarked
package org.crossmul.io.internal.npy;

import org.jspecify.annotations.NullMarked;
