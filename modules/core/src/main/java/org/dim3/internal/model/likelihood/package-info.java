/** Internal: the parts of the default likelihood that the search and the sampler share. */
@NullMarked
package org.dim3.internal.model.likelihood;

import org.jspecify.annotations.NullMarked;
