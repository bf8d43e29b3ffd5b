/**
 * The Crossmul program. Its interface is the command line: the classes in this package and below it
 * are internal.
 */
@NullMarked
package org.crossmul.harness;

import org.jspecify.annotations.NullMarked;
