package org.dim3.core;

/** The model and the way it is sampled. With a fixed number of communities, the paper's samplers become its f-MTV and f-MTI. */
public enum Sampler {
    /** The default. Its cost follows the ties, so it suits any size. */
    SPARSE,
    /** The paper's MTV-g. It visits every pair in every snapshot. */
    MTV_GIBBS,
    /** The paper's MTV-s. It visits every pair in every snapshot, in parallel. */
    MTV_SLICE,
    /** The paper's MTI. It visits every pair, and remembers each pair's last labels. */
    MTI
}
