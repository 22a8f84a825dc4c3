/** Internal: MTV-g, the paper's Gibbs sampler (section 3.1). */
@NullMarked
package org.dim3.internal.model.paper.mtv.gibbs;

import org.jspecify.annotations.NullMarked;
