/** Internal: runs the checks in the time allowed, then shrinks and explains what fails. */
@NullMarked
package org.crossmul.testkit.internal.run;

import org.jspecify.annotations.NullMarked;
