/** Internal: pictures of a fit's snapshots. They need no display, and their lettering is passed in. */
@NullMarked
package org.dim3.internal.output.render;

import org.jspecify.annotations.NullMarked;
