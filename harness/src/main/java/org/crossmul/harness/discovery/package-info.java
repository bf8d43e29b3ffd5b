/** Finds plugins, and loads each in a class loader of its own. */
@NullMarked
package org.crossmul.harness.discovery;

import org.jspecify.annotations.NullMarked;
