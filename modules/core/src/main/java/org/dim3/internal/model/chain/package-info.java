/** Internal: what every sampler shares. */
@NullMarked
package org.dim3.internal.model.chain;

import org.jspecify.annotations.NullMarked;
