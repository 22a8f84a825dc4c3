/** Internal: graphs with raw times, and how they are cut into snapshots. */
@NullMarked
package org.dim3.internal.model.snapshots;

import org.jspecify.annotations.NullMarked;
