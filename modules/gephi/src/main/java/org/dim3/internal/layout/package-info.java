/** Internal: the DIM3 Membership layout and its geometry. */
@NullMarked
package org.dim3.internal.layout;

import org.jspecify.annotations.NullMarked;
