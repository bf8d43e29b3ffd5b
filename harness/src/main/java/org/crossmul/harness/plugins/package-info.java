/**
 * Finds plugins, compiles those that are source files, and loads each in a class loader of its own.
 */
@NullMarked
package org.crossmul.harness.plugins;

import org.jspecify.annotations.NullMarked;
