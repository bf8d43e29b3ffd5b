/** Finds plugins and their libraries, compiles sources, and gives each plugin a class loader. */
@NullMarked
package org.crossmul.harness.plugins;

import org.jspecify.annotations.NullMarked;
