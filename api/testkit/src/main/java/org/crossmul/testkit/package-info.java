/**
 * The test kit: it checks an engine against the contract of {@link
 * org.crossmul.api.MultiplicationEngine#multiply}. Start at {@link org.crossmul.testkit.Verifier};
 * {@link org.crossmul.testkit.Products} checks products of given matrices.
 *
 * <p>In the internal packages, {@code cases} describes calls and builds their operands, {@code
 * suites} lists the cases of each check, {@code oracle} decides whether a result is right, and
 * {@code run} calls the engine, then shrinks and explains what fails. Nothing here shares code with
 * an engine.
 */
@NullMarked
package org.crossmul.testkit;

import org.jspecify.annotations.NullMarked;
