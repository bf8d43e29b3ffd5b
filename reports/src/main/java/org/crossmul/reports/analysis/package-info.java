/**
 * What follows from results: which engines may be ranked, who wins where, exponents and crossovers.
 * Internal to Crossmul: it may change in any release.
 */
@NullMarked
package org.crossmul.reports.analysis;

import org.jspecify.annotations.NullMarked;
