/** Lines, comments and numbers, as every text format has them. */
@NullMarked
package org.crossmul.io.internal.text;

import org.jspecify.annotations.NullMarked;
