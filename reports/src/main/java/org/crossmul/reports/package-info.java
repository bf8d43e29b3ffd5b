/** Everything that is rebuilt from results, through {@link org.crossmul.reports.Reports}. */
@NullMarked
package org.crossmul.reports;

import org.jspecify.annotations.NullMarked;
