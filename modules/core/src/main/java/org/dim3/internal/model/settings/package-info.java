/** Internal: settings as text. */
@NullMarked
package org.dim3.internal.model.settings;

import org.jspecify.annotations.NullMarked;
