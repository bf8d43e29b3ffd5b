/**
 * What the report on one run says, section by section, in whatever format it is rendered. Internal
 * to Crossmul: it may change in any release.
 */
@NullMarked
package org.crossmul.reports.report;

import org.jspecify.annotations.NullMarked;
