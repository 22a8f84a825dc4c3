/** Internal: the one canvas that every chart and picture is drawn on, as SVG or as an image. */
@NullMarked
package org.dim3.internal.output.canvas;

import org.jspecify.annotations.NullMarked;
