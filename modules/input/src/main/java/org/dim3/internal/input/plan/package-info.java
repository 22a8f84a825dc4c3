/** Internal: decides which part each column of an edge list plays, from its name and its content. */
@NullMarked
package org.dim3.internal.input.plan;

import org.jspecify.annotations.NullMarked;
