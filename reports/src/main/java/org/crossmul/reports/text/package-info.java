/**
 * What every output is made of: figures in units that people read, tables, escaping for each
 * format, and files that appear whole or not at all. Internal to Crossmul: it may change in any
 * release.
 */
@NullMarked
package org.crossmul.reports.text;

import org.jspecify.annotations.NullMarked;
