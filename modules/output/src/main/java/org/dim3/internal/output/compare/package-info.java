/** Internal: what two fits share. {@link org.dim3.internal.output.compare.Matching} is the way in. */
@NullMarked
package org.dim3.internal.output.compare;

import org.jspecify.annotations.NullMarked;
