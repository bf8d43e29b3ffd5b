/** The evaluation of a polynomial at many points as an operation, and Horner's rule. Internal. */
@NullMarked
package org.crossmul.harness.operations.polynomial;

import org.jspecify.annotations.NullMarked;
