/**
 * The {@code compute} command: one operation on the user's files. Internal to the harness.
 *
 * <p>{@code Operation} is the table of what exists and which options go with it. A {@code Job} is a
 * command line that passed that table. One class for each number system turns a job into a {@code
 * Result}, which a {@code Destination} prints or saves.
 */
@NullMarked
package org.crossmul.harness.compute;

import org.jspecify.annotations.NullMarked;
