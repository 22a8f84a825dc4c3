/** Internal: the experiments of the paper. */
@NullMarked
package org.dim3.internal.benchmarks.experiments;

import org.jspecify.annotations.NullMarked;
