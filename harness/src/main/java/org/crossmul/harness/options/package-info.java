/** Options that choose plugins and engines, shared by the commands. */
@NullMarked
package org.crossmul.harness.options;

import org.jspecify.annotations.NullMarked;
