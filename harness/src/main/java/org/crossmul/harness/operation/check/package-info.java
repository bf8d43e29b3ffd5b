/**
 * How any operation that is built on multiplication is verified and timed: seeded cases, their
 * outcomes, and replay.
 */
@NullMarked
package org.crossmul.harness.operation.check;

import org.jspecify.annotations.NullMarked;
