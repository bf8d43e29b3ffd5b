/**
 * What a run will do, decided and checked before any long work: its engines and its workloads.
 * Workers load the plugins and describe the engines, so the harness runs none of their code.
 */
@NullMarked
package org.crossmul.harness.plan;

import org.jspecify.annotations.NullMarked;
