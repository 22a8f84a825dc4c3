/** Internal: a fit behind the public result types. */
@NullMarked
package org.dim3.internal.model.api;

import org.jspecify.annotations.NullMarked;
