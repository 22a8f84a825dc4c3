/** The files of a fit that need a graph or a layout, and the folder that holds them all. */
@NullMarked
package org.dim3.internal.gephi.files;

import org.jspecify.annotations.NullMarked;
