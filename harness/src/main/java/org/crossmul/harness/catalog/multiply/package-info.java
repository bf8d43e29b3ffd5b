/** The product. The test kit verifies it, and a random projection checks each timed call. */
@NullMarked
package org.crossmul.harness.catalog.multiply;

import org.jspecify.annotations.NullMarked;
