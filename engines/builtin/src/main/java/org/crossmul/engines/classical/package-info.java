/**
 * The engines that do on the order of m·k·n operations in plain Java.
 *
 * <p>Internal: the classes are public for {@link java.util.ServiceLoader} alone. Load an engine by
 * its id.
 */
@NullMarked
package org.crossmul.engines.classical;

import org.jspecify.annotations.NullMarked;
