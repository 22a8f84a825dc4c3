/** Internal: loads files of any format as a network and as a Gephi workspace. */
@NullMarked
package org.dim3.internal.input.load;

import org.jspecify.annotations.NullMarked;
