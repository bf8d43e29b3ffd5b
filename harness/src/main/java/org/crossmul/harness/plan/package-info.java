/** What a run will do, decided and checked before any long work. */
@NullMarked
package org.crossmul.harness.plan;

import org.jspecify.annotations.NullMarked;
