/** Internal: a fit in sentences, the same for the terminal, the report, the explorer and Gephi's window. */
@NullMarked
package org.dim3.internal.output.narrative;

import org.jspecify.annotations.NullMarked;
