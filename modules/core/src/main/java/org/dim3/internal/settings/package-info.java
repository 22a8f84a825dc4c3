/** Internal: settings as text. */
@NullMarked
package org.dim3.internal.settings;

import org.jspecify.annotations.NullMarked;
