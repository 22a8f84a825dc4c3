/** What each community is, and the name and colour that it has in every output. */
@NullMarked
package org.dim3.internal.output.names;

import org.jspecify.annotations.NullMarked;
