/** Internal: pictures of a fit's snapshots. They need no display and no installed font. */
@NullMarked
package org.dim3.internal.render;

import org.jspecify.annotations.NullMarked;
