/** What the reductions share with the harness. Internal. */
@NullMarked
package org.crossmul.reductions.internal;

import org.jspecify.annotations.NullMarked;
