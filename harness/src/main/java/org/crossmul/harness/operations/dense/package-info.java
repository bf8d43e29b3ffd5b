/**
 * Linear algebra in doubles as operations, judged by LAPACK's test ratios on its matrix types.
 * Internal.
 */
@NullMarked
package org.crossmul.harness.operations.dense;

import org.jspecify.annotations.NullMarked;
