/** Makes a plugin of a C file or a shared library. Only child processes run its code. */
@NullMarked
package org.crossmul.harness.kernels;

import org.jspecify.annotations.NullMarked;
