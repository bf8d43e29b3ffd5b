/** Opens a file, chooses its parser, and collects the cells into a matrix. */
@NullMarked
package org.crossmul.io.internal.read;

import org.jspecify.annotations.NullMarked;
