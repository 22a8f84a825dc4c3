/** Internal: the palette and the report. */
@NullMarked
package org.dim3.internal.output.report;

import org.jspecify.annotations.NullMarked;
