/** Internal: reads graph files into Gephi's import containers, as their specifications say. */
@NullMarked
package org.dim3.internal.input.graphs;

import org.jspecify.annotations.NullMarked;
