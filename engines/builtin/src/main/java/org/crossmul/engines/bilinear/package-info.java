/**
 * The engines that recurse on a bilinear rule: {@code strassen}, {@code winograd} and {@code
 * scheme}. They differ only in their {@code Algorithm}. A {@code RecursionPlan} cuts a shape into
 * levels, {@code Recursion} runs it, and {@code ErrorBound} and {@code ExactIntegerLimit} follow
 * the same plan.
 *
 * <p>Internal: the engines are public only for {@link java.util.ServiceLoader}.
 */
@NullMarked
package org.crossmul.engines.bilinear;

import org.jspecify.annotations.NullMarked;
