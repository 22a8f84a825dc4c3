/** The public API of the model. It needs no Gephi. */
@NullMarked
package org.dim3.core;

import org.jspecify.annotations.NullMarked;
