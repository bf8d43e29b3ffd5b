/** The mark of the classes that the build also generates in float32. Internal. */
@NullMarked
package org.crossmul.engines.generation;

import org.jspecify.annotations.NullMarked;
