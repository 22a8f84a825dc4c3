package org.dim3.internal.output.report;

import org.dim3.internal.output.canvas.Canvas;

/** A figure that is laid out for the width of a page. */
interface Chart {
    int height();

    void draw(Canvas canvas);

    /** How to read it, and what it leaves out at this width. */
    String caption();
}
