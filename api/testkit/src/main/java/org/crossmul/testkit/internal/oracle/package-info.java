/** Internal: decides whether a result is right, and whether anything outside C was written. */
@NullMarked
package org.crossmul.testkit.internal.oracle;

import org.jspecify.annotations.NullMarked;
