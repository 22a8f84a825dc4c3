/** Internal: the result of each workspace, and how its graph shows it. Start at WorkspaceResult. */
@NullMarked
package org.dim3.internal.gephi.result;

import org.jspecify.annotations.NullMarked;
