/** Internal: the Mixture Time Variant model (the paper's section 2.3), in which each snapshot has its own memberships. */
@NullMarked
package org.dim3.internal.model.paper.mtv;

import org.jspecify.annotations.NullMarked;
