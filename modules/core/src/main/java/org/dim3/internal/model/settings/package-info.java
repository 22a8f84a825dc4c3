/** Internal: the declaration of every setting, and settings as text. */
@NullMarked
package org.dim3.internal.model.settings;

import org.jspecify.annotations.NullMarked;
