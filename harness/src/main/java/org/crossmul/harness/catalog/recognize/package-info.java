/** Recognition by a context-free grammar. */
@NullMarked
package org.crossmul.harness.catalog.recognize;

import org.jspecify.annotations.NullMarked;
