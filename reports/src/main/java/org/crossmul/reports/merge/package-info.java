/** Several results as one. Internal to Crossmul: it may change in any release. */
@NullMarked
package org.crossmul.reports.merge;

import org.jspecify.annotations.NullMarked;
