/** The smallest Crossmul plugin: one class, and its name in a service file. */
@NullMarked
package org.crossmul.example;

import org.jspecify.annotations.NullMarked;
