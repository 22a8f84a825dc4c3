/**
 * Internal: the samplers of Fan, Cao and Xu, which keep two labels for every pair of nodes in every snapshot. A sweep
 * is the {@code Moves}, one {@code Scan} of the labels, and the draws that all samplers share. See docs/paper-models.md.
 *
 * <p>MTV-g is in {@code mtv.gibbs}, MTV-s in {@code mtv.slice}, MTI in {@code mti}, and what makes them f-MTV and
 * f-MTI in {@code finite}.
 */
@NullMarked
package org.dim3.internal.model.paper;

import org.jspecify.annotations.NullMarked;
