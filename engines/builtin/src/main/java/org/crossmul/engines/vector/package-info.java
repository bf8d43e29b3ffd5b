/**
 * The {@code vector} engine. {@code Product} holds the outer loops, {@code BlockMultiplier} the
 * inner ones, and {@code SimdTileKernel} the micro-kernel.
 *
 * <p>Only the classes named {@code Simd…} touch {@code jdk.incubator.vector}, and they are loaded
 * by name once {@code Platform} has found it usable.
 *
 * <p>Internal: load the engine by its id, and {@code PeakProbe} by its name.
 */
@NullMarked
package org.crossmul.engines.vector;

import org.jspecify.annotations.NullMarked;
