/** Internal: MTI, the Mixture Time Invariant model (the paper's section 2.4). */
@NullMarked
package org.dim3.internal.model.paper.mti;

import org.jspecify.annotations.NullMarked;
