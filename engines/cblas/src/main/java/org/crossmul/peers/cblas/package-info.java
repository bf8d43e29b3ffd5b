/**
 * Calls shared libraries through JNA: the {@code cblas} peer, and the adapter of every native
 * plugin. Its classes are public only for the service loader and the harness.
 */
@NullMarked
package org.crossmul.peers.cblas;

import org.jspecify.annotations.NullMarked;
