/** What the harness can verify and time on an engine: multiplication, and what is built on it. */
@NullMarked
package org.crossmul.harness.operations;

import org.jspecify.annotations.NullMarked;
