/**
 * What the adapters of peer libraries share: BLAS layouts, copies in native memory, and the
 * operations that follow from an LU factorisation. It is internal, and each plugin jar holds its
 * own copy.
 */
@NullMarked
package org.crossmul.peers.support;

import org.jspecify.annotations.NullMarked;
