/** Internal: the default fit beside other methods, for accuracy and for speed. */
@NullMarked
package org.dim3.internal.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
