/** The public API for Gephi and the Gephi Toolkit. Start at {@link org.dim3.gephi.Dim3}. */
@NullMarked
package org.dim3.gephi;

import org.jspecify.annotations.NullMarked;
