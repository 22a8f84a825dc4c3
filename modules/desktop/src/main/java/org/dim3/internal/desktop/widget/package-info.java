/** Internal: the small Swing parts that the panels share. */
@NullMarked
package org.dim3.internal.desktop.widget;

import org.jspecify.annotations.NullMarked;
