/** Internal: a pass over all the pairs' labels, and the collapsed Gibbs one that MTV-g and MTI share. */
@NullMarked
package org.dim3.internal.model.paper.scan;

import org.jspecify.annotations.NullMarked;
