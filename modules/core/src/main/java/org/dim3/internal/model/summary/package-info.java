/** Internal: turns the chains' draws into posterior means with aligned labels, and those into a story. */
@NullMarked
package org.dim3.internal.model.summary;

import org.jspecify.annotations.NullMarked;
