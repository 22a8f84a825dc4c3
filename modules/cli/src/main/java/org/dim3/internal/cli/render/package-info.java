/** Internal: pictures of a fit's snapshots. They need no display and no installed font. */
@NullMarked
package org.dim3.internal.cli.render;

import org.jspecify.annotations.NullMarked;
