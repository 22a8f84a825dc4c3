/** Internal: the result inside a .gephi project. */
@NullMarked
package org.dim3.internal.project;

import org.jspecify.annotations.NullMarked;
