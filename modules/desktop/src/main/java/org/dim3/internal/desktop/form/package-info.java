/** Internal: the settings form, with its preview of the snapshots. */
@NullMarked
package org.dim3.internal.desktop.form;

import org.jspecify.annotations.NullMarked;
