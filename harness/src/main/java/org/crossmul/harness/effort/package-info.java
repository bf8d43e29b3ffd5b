/** What {@code --quick}, the default and {@code --thorough} stand for. */
@NullMarked
package org.crossmul.harness.effort;

import org.jspecify.annotations.NullMarked;
