/** Internal: recognises the shapes that tables of ties come in, and turns each into one row for each tie. */
@NullMarked
package org.dim3.internal.input.layout;

import org.jspecify.annotations.NullMarked;
