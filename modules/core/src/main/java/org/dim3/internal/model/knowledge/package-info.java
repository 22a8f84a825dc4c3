/** Turns the node columns and the earlier fit that the user names into knowledge for the model. */
@NullMarked
package org.dim3.internal.model.knowledge;

import org.jspecify.annotations.NullMarked;
