/** Internal: what every sampler shares. */
@NullMarked
package org.dim3.internal.chain;

import org.jspecify.annotations.NullMarked;
