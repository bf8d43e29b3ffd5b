/** The terminal: notes, progress and Ctrl-C. */
@NullMarked
package org.crossmul.harness.console;

import org.jspecify.annotations.NullMarked;
