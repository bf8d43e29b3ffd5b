/**
 * The plugin for any CBLAS shared library, through JNA. Its engines are public only for the service
 * loader.
 */
@NullMarked
package org.crossmul.peers.cblas;

import org.jspecify.annotations.NullMarked;
