/** The result as one interactive page that needs no network. */
@NullMarked
package org.dim3.internal.output.explore;

import org.jspecify.annotations.NullMarked;
