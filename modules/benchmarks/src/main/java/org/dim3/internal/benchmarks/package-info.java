/** Internal: the benchmark command, and what its subcommands share. */
@NullMarked
package org.dim3.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
