/**
 * Closure and distances as operations, judged by plain graph search, and the simple methods that
 * are timed beside them. Internal.
 */
@NullMarked
package org.crossmul.harness.operations.graph;

import org.jspecify.annotations.NullMarked;
