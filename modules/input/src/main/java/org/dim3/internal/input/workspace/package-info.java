/** Internal: reads a Gephi workspace as a network. */
@NullMarked
package org.dim3.internal.input.workspace;

import org.jspecify.annotations.NullMarked;
