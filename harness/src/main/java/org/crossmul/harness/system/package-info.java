/** What this JVM and its operating system provide: files, processes and the Vector module. */
@NullMarked
package org.crossmul.harness.system;

import org.jspecify.annotations.NullMarked;
