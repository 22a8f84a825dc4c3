/** Internal: exact moves that the paper lacks, on whole nodes and whole communities. They let K mix. */
@NullMarked
package org.dim3.internal.model.paper.moves;

import org.jspecify.annotations.NullMarked;
