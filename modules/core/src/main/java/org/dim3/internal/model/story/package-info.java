/** Internal: reads what changed off a run's memberships. {@link org.dim3.internal.model.story.Stories} is the way in. */
@NullMarked
package org.dim3.internal.model.story;

import org.jspecify.annotations.NullMarked;
