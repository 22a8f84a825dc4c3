/** Proposes divisions for the default model, lets its score rank them, and chooses the level to show. */
@NullMarked
package org.dim3.internal.model.search;

import org.jspecify.annotations.NullMarked;
