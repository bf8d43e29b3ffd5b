package org.crossmul.reports.results;

/**
 * A plugin that could not be loaded.
 *
 * @param source its file or class
 */
public record LoadFailure(String source, String cause) {}
