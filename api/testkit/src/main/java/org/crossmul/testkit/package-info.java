/**
 * The conformance kit: it holds an engine to the contract of {@link
 * org.crossmul.api.MultiplicationEngine#multiply}. Start at {@link org.crossmul.testkit.Verifier};
 * {@link org.crossmul.testkit.Products} judges products of given matrices.
 *
 * <p>Inside, a {@code Suite} lists scenarios of calls, a {@code Runner} builds each call's {@code
 * Fixture} and has a {@code Judge} compare the result with the {@code Reference}, and an {@code
 * Investigator} shrinks and explains what fails. Nothing here shares code with an engine.
 */
@NullMarked
package org.crossmul.testkit;

import org.jspecify.annotations.NullMarked;
