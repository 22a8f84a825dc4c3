/** Internal: a fit's output folder, with its CSV tables and summary.json. */
@NullMarked
package org.dim3.internal.output.tables;

import org.jspecify.annotations.NullMarked;
