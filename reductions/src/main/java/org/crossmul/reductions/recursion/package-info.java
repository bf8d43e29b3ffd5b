/**
 * Internal: the block recursions, each written once for every {@link
 * org.crossmul.reductions.recursion.NumberSystem}. They work in place and check nothing. These
 * types are public only so that the module's other packages can reach them, and may change.
 */
@NullMarked
package org.crossmul.reductions.recursion;

import org.jspecify.annotations.NullMarked;
