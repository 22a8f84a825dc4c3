/** Internal: the threads and the memory of a run. */
@NullMarked
package org.dim3.internal.model.machine;

import org.jspecify.annotations.NullMarked;
