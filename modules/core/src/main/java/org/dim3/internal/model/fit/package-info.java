/** Internal: the immutable result of a run. Communities are numbered from 0, largest first; users see them from 1. */
@NullMarked
package org.dim3.internal.model.fit;

import org.jspecify.annotations.NullMarked;
