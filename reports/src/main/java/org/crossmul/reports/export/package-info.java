/**
 * Results in the formats that other tools read. Internal to Crossmul: it may change in any release.
 */
@NullMarked
package org.crossmul.reports.export;

import org.jspecify.annotations.NullMarked;
