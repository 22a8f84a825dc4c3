/** Internal: the immutable dynamic network. */
@NullMarked
package org.dim3.internal.model.network;

import org.jspecify.annotations.NullMarked;
