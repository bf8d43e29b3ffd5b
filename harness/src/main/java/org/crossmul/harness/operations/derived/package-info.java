/**
 * What all operations built on multiplication share: series of seeded cases, grades, replay and
 * timed trials. An operation is one {@link org.crossmul.harness.operations.derived.Reduction} in
 * the table of a neighbouring package. Internal.
 */
@NullMarked
package org.crossmul.harness.operations.derived;

import org.jspecify.annotations.NullMarked;
