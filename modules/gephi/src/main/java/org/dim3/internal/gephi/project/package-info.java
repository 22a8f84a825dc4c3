/** Internal: the result inside a .gephi project. */
@NullMarked
package org.dim3.internal.gephi.project;

import org.jspecify.annotations.NullMarked;
