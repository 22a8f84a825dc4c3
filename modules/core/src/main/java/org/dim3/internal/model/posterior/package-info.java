/** Draws from the default model, and what they say about memberships and moves. */
@NullMarked
package org.dim3.internal.model.posterior;

import org.jspecify.annotations.NullMarked;
