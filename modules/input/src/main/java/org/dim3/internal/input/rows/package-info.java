/** Internal: turns files into text, XML and rows of cells, whatever their encoding and packing. */
@NullMarked
package org.dim3.internal.input.rows;

import org.jspecify.annotations.NullMarked;
