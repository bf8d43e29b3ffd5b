/**
 * Every operation, in a file or a small package named for it: how {@code compute} runs it, and how
 * it is verified and timed. {@link org.crossmul.harness.catalog.Catalog} lists them.
 */
@NullMarked
package org.crossmul.harness.catalog;

import org.jspecify.annotations.NullMarked;
