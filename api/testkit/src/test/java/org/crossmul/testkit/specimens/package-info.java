/** Engines to try the kit on: subtly faulty ones, and sound ones of many kinds. */
package org.crossmul.testkit.specimens;
