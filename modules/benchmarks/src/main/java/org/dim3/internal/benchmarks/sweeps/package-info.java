/** Internal: the cost of a sweep of the paper's samplers, in JMH. */
@NullMarked
package org.dim3.internal.benchmarks.sweeps;

import org.jspecify.annotations.NullMarked;
