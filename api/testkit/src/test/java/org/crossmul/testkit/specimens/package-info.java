/** Engines to try the test kit on: subtly faulty ones, and sound ones of many kinds. */
package org.crossmul.testkit.specimens;
