/**
 * The service provider interface: what a matrix multiplication engine implements, and how engines
 * are found.
 *
 * <p>To write a plugin, start at {@link org.crossmul.api.MultiplicationEngine}. To use an engine,
 * start at {@link org.crossmul.api.Engines}. Both work on {@link org.crossmul.api.Matrix}.
 */
@NullMarked
package org.crossmul.api;

import org.jspecify.annotations.NullMarked;
