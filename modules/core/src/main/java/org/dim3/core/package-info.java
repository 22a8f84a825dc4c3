/** The public API of the model. It needs no Gephi. Start at {@link org.dim3.core.TimedNetwork}. */
@NullMarked
package org.dim3.core;

import org.jspecify.annotations.NullMarked;
