/**
 * What every output needs: numbers with units, safe text, and files that appear whole or not at
 * all. Internal to Crossmul: it may change in any release.
 */
@NullMarked
package org.crossmul.reports.text;

import org.jspecify.annotations.NullMarked;
