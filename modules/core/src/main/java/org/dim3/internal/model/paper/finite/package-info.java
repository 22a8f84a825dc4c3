/** Internal: f-MTV and f-MTI, which differ from MTV and MTI only in their prior on beta. */
@NullMarked
package org.dim3.internal.model.paper.finite;

import org.jspecify.annotations.NullMarked;
