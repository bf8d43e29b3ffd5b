/**
 * Reachability and shortest distances by matrix products, exact on any engine that is not
 * approximate. Start at {@link org.crossmul.reductions.graph.Graphs}.
 */
@NullMarked
package org.crossmul.reductions.graph;

import org.jspecify.annotations.NullMarked;
