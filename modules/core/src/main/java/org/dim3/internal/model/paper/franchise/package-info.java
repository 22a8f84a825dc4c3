/** Internal: what lies above the nodes: beta, the tables that inform it, and the hyperparameters. */
@NullMarked
package org.dim3.internal.model.paper.franchise;

import org.jspecify.annotations.NullMarked;
