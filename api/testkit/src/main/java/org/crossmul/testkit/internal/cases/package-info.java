/** Internal: what a call and a scenario are, their text form, and how their operands are built. */
@NullMarked
package org.crossmul.testkit.internal.cases;

import org.jspecify.annotations.NullMarked;
