/** Input and checks for operations on graphs. */
@NullMarked
package org.crossmul.harness.operation.graph;

import org.jspecify.annotations.NullMarked;
