/** What an operation is, and what it runs on. The operations themselves are in {@code catalog}. */
@NullMarked
package org.crossmul.harness.operation;

import org.jspecify.annotations.NullMarked;
