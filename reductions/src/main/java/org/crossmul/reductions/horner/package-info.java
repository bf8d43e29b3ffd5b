/**
 * Internal: polynomial evaluation by one product, for doubles and for prime fields alike. These
 * types are public only so that other packages of this module can reach them, and may change.
 */
@NullMarked
package org.crossmul.reductions.horner;

import org.jspecify.annotations.NullMarked;
