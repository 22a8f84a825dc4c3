/** Internal: the default sampler, whose cost follows the ties. docs/models.md states the model. */
@NullMarked
package org.dim3.internal.model.sparse;

import org.jspecify.annotations.NullMarked;
