/**
 * A folder of runs, and the static site that shows which commit broke or slowed an engine. Internal
 * to Crossmul: it may change in any release.
 */
@NullMarked
package org.crossmul.reports.dashboard;

import org.jspecify.annotations.NullMarked;
