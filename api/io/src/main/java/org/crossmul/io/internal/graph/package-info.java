/** Graph files that are not tables, and what all graph files share. */
@NullMarked
package org.crossmul.io.internal.graph;

import org.jspecify.annotations.NullMarked;
