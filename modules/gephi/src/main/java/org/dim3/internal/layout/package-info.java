/**
 * Internal: the DIM3 Membership layout and its geometry. Gephi stores the names of {@code MembershipLayout} and its
 * builder in projects, so they and this package keep their names.
 */
@NullMarked
package org.dim3.internal.layout;

import org.jspecify.annotations.NullMarked;
