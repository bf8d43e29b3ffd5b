/** Times a workload in a fork: a forecast, a warm-up that waits for the compiler, then JMH. */
@NullMarked
package org.crossmul.harness.timing;

import org.jspecify.annotations.NullMarked;
