/** Internal: reads timed edge lists and node tables. */
@NullMarked
package org.dim3.internal.edgelist;

import org.jspecify.annotations.NullMarked;
