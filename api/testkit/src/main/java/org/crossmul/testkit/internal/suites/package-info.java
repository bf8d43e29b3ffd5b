/** Internal: the cases of each check, drawn from a seed. {@code Suite} lists the checks. */
@NullMarked
package org.crossmul.testkit.internal.suites;

import org.jspecify.annotations.NullMarked;
