/** Internal: one run, from a network and settings to a fit. */
@NullMarked
package org.dim3.internal.model.run;

import org.jspecify.annotations.NullMarked;
