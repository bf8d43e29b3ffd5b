/**
 * Charts, as SVG and PNG. XChart plots the data. It would turn every label into outlines, so the
 * labels are set here, and stay text in SVG. Internal to Crossmul: it may change in any release.
 */
@NullMarked
package org.crossmul.reports.chart;

import org.jspecify.annotations.NullMarked;
