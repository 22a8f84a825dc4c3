/** Internal: a fit as node columns. */
@NullMarked
package org.dim3.internal.gephi.columns;

import org.jspecify.annotations.NullMarked;
