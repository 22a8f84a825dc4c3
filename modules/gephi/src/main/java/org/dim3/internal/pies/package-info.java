/**
 * Internal: membership pies in Preview and its exports. Gephi stores the name of {@code PieRenderer} in projects, so it
 * and this package keep their names.
 */
@NullMarked
package org.dim3.internal.pies;

import org.jspecify.annotations.NullMarked;
