/** Internal: what all five samplers keep: each pair's two labels, and their counts by node and by block. */
@NullMarked
package org.dim3.internal.model.paper.state;

import org.jspecify.annotations.NullMarked;
