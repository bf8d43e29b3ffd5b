/**
 * Child JVMs that run plugins' code, so that a hang or a crash affects only one engine. Tasks go
 * down the child's standard input; replies come back through a file, which nothing that a plugin
 * prints can corrupt.
 */
@NullMarked
package org.crossmul.harness.worker;

import org.jspecify.annotations.NullMarked;
