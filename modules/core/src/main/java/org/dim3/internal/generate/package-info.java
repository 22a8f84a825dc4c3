/** Internal: synthetic networks whose communities are known. */
@NullMarked
package org.dim3.internal.generate;

import org.jspecify.annotations.NullMarked;
