/** Context-free recognition as an operation, and the CYK algorithm. Internal. */
@NullMarked
package org.crossmul.harness.operations.grammar;

import org.jspecify.annotations.NullMarked;
