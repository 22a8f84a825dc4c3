/** Internal: a fit as node columns. */
@NullMarked
package org.dim3.internal.columns;

import org.jspecify.annotations.NullMarked;
