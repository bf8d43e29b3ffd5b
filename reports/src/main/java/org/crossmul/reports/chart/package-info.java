/**
 * Charts: one model, drawn in two ways. XChart draws the PNG files. SVG is written directly,
 * because a page needs switches, tooltips and themes, and must not depend on the fonts that Java
 * finds. Internal to Crossmul: it may change in any release.
 */
@NullMarked
package org.crossmul.reports.chart;

import org.jspecify.annotations.NullMarked;
