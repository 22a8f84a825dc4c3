package org.dim3.internal.model.paper.moves;

/**
 * A model's prior on one node's labels, as an urn that meets the node's ends in order of time. Given beta, the nodes
 * are independent under every model here.
 */
public interface NodeUrn {
    /** Forgets every end. */
    void empty();

    /** The chance of the label given the ends so far, up to a factor that no label changes. */
    double chance(NodeEnds ends, int end, int label);

    void add(NodeEnds ends, int end);
}
