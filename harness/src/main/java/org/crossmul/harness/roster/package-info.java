/**
 * Who takes part in a run. Workers load the plugins and ask the engines about themselves, so the
 * harness runs none of their code.
 */
@NullMarked
package org.crossmul.harness.roster;

import org.jspecify.annotations.NullMarked;
