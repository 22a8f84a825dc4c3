/** Internal: finds and reads the times and weights in the columns of a table, from a file or a workspace. */
@NullMarked
package org.dim3.internal.input.cells;

import org.jspecify.annotations.NullMarked;
