/** Internal: the DIM3 window, the menu items and the entry in the Statistics panel. */
@NullMarked
package org.dim3.internal.desktop;

import org.jspecify.annotations.NullMarked;
