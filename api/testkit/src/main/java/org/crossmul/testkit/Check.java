package org.crossmul.testkit;

/**
 * A named family of cases.
 *
 * @param name lower-case words joined by hyphens, such as {@code small-shapes}
 * @param title what the cases are, in one line
 * @param clause the clause that the check aims at; each of its calls is held to all the others too
 */
public record Check(String name, String title, Clause clause) {}
