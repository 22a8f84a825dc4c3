/** Internal: finds the division that the chains start from. It searches over divisions with one community for each slot, and compares them by their marginal likelihood, which settles the number of communities and the structure. */
@NullMarked
package org.dim3.internal.model.start;

import org.jspecify.annotations.NullMarked;
