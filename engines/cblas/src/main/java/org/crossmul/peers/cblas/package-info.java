/**
 * The plugin for any CBLAS shared library, through JNA. Its engine is public only for the service
 * loader.
 */
@NullMarked
package org.crossmul.peers.cblas;

import org.jspecify.annotations.NullMarked;
