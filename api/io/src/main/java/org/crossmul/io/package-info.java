/** Reads and writes matrix files. Start at {@link org.crossmul.io.MatrixFiles}. */
@NullMarked
package org.crossmul.io;

import org.jspecify.annotations.NullMarked;
