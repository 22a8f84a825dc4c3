/** Internal: synthetic networks whose communities are known. */
@NullMarked
package org.dim3.internal.model.generate;

import org.jspecify.annotations.NullMarked;
