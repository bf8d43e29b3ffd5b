/** Tables and edge lists, whose cells are separated by commas, tabs or spaces. */
@NullMarked
package org.crossmul.io.internal.delimited;

import org.jspecify.annotations.NullMarked;
