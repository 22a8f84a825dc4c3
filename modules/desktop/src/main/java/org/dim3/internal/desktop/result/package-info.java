/** Internal: the controls for a result. They keep no state of their own, and show the workspace's Display. */
@NullMarked
package org.dim3.internal.desktop.result;

import org.jspecify.annotations.NullMarked;
