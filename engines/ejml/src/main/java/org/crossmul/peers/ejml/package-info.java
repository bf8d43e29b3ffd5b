/** The EJML plugin. Its classes are public only for the service loader. */
@NullMarked
package org.crossmul.peers.ejml;

import org.jspecify.annotations.NullMarked;
