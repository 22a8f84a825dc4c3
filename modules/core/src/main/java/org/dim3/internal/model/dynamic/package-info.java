/** The default model: its state, the terms of its score, and the steps that sample it. */
@NullMarked
package org.dim3.internal.model.dynamic;

import org.jspecify.annotations.NullMarked;
