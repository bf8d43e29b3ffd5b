/**
 * What a run found, as immutable records, and the file {@code results.json} that holds them. Every
 * report is rebuilt from these records alone.
 *
 * <p>The file format is the contract: each record component is a JSON member of the same name, and
 * {@code docs/results.schema.json} describes them. A later release may add nullable components and
 * lists; any other change needs a new {@link
 * org.crossmul.reports.results.ResultsFile#FORMAT_VERSION}.
 */
@NullMarked
package org.crossmul.reports.results;

import org.jspecify.annotations.NullMarked;
