/** The netlib plugin. Its engines are public only for the service loader. */
@NullMarked
package org.crossmul.peers.netlib;

import org.jspecify.annotations.NullMarked;
