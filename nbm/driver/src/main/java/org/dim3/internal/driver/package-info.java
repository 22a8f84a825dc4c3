/** The test that runs inside Gephi. It knows the plugin only by what is on the screen and in the graph. */
@NullMarked
package org.dim3.internal.driver;

import org.jspecify.annotations.NullMarked;
