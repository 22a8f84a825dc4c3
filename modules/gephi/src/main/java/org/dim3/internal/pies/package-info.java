/** Internal: membership pies in Preview and its exports. */
@NullMarked
package org.dim3.internal.pies;

import org.jspecify.annotations.NullMarked;
