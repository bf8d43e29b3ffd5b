/** The netlib plugin. Its engine is public only for the service loader. */
@NullMarked
package org.crossmul.peers.netlib;

import org.jspecify.annotations.NullMarked;
