/** Carries out a plan: verify, then time, saving the results as they come. */
@NullMarked
package org.crossmul.harness.run;

import org.jspecify.annotations.NullMarked;
