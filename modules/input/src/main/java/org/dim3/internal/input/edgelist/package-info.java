/** Internal: reads timed edge lists and node tables. */
@NullMarked
package org.dim3.internal.input.edgelist;

import org.jspecify.annotations.NullMarked;
