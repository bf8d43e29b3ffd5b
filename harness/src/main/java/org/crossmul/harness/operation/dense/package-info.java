/** Input and checks for linear algebra in doubles: LAPACK's matrix types and test ratios. */
@NullMarked
package org.crossmul.harness.operation.dense;

import org.jspecify.annotations.NullMarked;
