/**
 * Internal: several rows of zeros and ones in one row of doubles, for graphs and grammars. The type
 * is public only so that the module's other packages can reach it, and may change.
 */
@NullMarked
package org.crossmul.reductions.packing;

import org.jspecify.annotations.NullMarked;
