package org.crossmul.reports.results;

import java.io.Serializable;

/**
 * A plugin that could not be loaded.
 *
 * @param source its file or class
 */
public record LoadFailure(String source, String cause) implements Serializable {}
