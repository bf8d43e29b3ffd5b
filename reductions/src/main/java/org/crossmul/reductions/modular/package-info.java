/**
 * Internal: prime fields on an engine, and the algorithms that need exact arithmetic. Matrices here
 * hold centred residues, and nothing is checked. These types are public only so that other packages
 * of this module can reach them, and may change.
 */
@NullMarked
package org.crossmul.reductions.modular;

import org.jspecify.annotations.NullMarked;
