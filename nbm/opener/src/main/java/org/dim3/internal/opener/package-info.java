/** Internal: what the cut-down Gephi needs to open and show files. The full Gephi has its own. */
@NullMarked
package org.dim3.internal.opener;

import org.jspecify.annotations.NullMarked;
