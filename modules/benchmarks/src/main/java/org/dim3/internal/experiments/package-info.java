/** Internal: the experiments of the paper. */
@NullMarked
package org.dim3.internal.experiments;

import org.jspecify.annotations.NullMarked;
