/** Internal: hides pairs, and gives the probability of any tie from a fit. */
@NullMarked
package org.dim3.internal.model.predict;

import org.jspecify.annotations.NullMarked;
