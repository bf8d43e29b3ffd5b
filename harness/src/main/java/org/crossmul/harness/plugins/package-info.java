/** Finds plugins, compiles those that are source files, and gives each its own class loader. */
@NullMarked
package org.crossmul.harness.plugins;

import org.jspecify.annotations.NullMarked;
