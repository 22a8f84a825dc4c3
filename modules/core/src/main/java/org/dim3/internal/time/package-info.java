/** Internal: graphs with raw times, and how they are cut into snapshots. */
@NullMarked
package org.dim3.internal.time;

import org.jspecify.annotations.NullMarked;
