/** Internal: whether a run can be trusted. Inside the package NaN means undefined; it never leaves it. */
@NullMarked
package org.dim3.internal.model.diagnostics;

import org.jspecify.annotations.NullMarked;
