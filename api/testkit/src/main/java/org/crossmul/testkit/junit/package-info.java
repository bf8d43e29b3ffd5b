/** The conformance checks as JUnit 5 tests. Only this package needs JUnit on the class path. */
@NullMarked
package org.crossmul.testkit.junit;

import org.jspecify.annotations.NullMarked;
