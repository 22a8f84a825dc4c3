/** Internal: random variates and small numerical routines. */
@NullMarked
package org.dim3.internal.model.numerics;

import org.jspecify.annotations.NullMarked;
