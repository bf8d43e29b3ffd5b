/**
 * The {@code vector} engine. {@code BlockedGemm} holds the five loops, and {@code SimdTileKernel}
 * the micro-kernel. {@code VectorEngine} and {@code ProductDispatcher} send small and thin products
 * to simpler paths.
 *
 * <p>Only the classes named {@code Simd…} touch {@code jdk.incubator.vector}, and they are loaded
 * by name once {@code VectorSupport} has found it usable.
 *
 * <p>Internal: load the engine by its id, and {@code PeakProbe} by its name.
 */
@NullMarked
package org.crossmul.engines.vector;

import org.jspecify.annotations.NullMarked;
