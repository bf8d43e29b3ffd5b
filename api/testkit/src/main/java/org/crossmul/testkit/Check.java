package org.crossmul.testkit;

/**
 * A named family of cases.
 *
 * @param name lower-case words joined by hyphens, such as {@code small-shapes}
 * @param title what the cases are, in one line
 * @param clause the clause that the check is about; its calls must obey all the others too
 */
public record Check(String name, String title, Clause clause) {}
