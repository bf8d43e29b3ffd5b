/** The JGraphT plugin. Its providers are public only for the service loader. */
@NullMarked
package org.crossmul.peers.jgrapht;

import org.jspecify.annotations.NullMarked;
