/**
 * The OpenBLAS plugin, through the JavaCPP bindings. Its classes are public only for the service
 * loader.
 */
@NullMarked
package org.crossmul.peers.openblas;

import org.jspecify.annotations.NullMarked;
