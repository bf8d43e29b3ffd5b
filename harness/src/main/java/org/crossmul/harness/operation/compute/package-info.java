/**
 * What an operation declares to the {@code compute} command, what it is given, and what it returns.
 */
@NullMarked
package org.crossmul.harness.operation.compute;

import org.jspecify.annotations.NullMarked;
