/** Internal: MTV-s, the paper's slice sampler (section 3.2). */
@NullMarked
package org.dim3.internal.model.paper.mtv.slice;

import org.jspecify.annotations.NullMarked;
