/** The ojAlgo plugin. Its classes are public only for the service loader. */
@NullMarked
package org.crossmul.peers.ojalgo;

import org.jspecify.annotations.NullMarked;
