/** Internal: hides pairs, and gives the probability of any tie from a fit. */
@NullMarked
package org.dim3.internal.predict;

import org.jspecify.annotations.NullMarked;
