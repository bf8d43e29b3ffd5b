/** The terminal: notes, progress, Ctrl-C, usage errors and exit statuses. */
@NullMarked
package org.crossmul.harness.console;

import org.jspecify.annotations.NullMarked;
