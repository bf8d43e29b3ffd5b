/** The commands and their options. */
@NullMarked
package org.crossmul.harness.cli;

import org.jspecify.annotations.NullMarked;
