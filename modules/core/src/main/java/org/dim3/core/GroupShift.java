package org.dim3.core;

import java.util.List;

/** A group that parts from one set of nodes and joins another. The three sets do not depend on how communities are numbered. */
public interface GroupShift {
    /** Returns the group's first snapshot in its new company. */
    int snapshot();

    /** Returns the ids of the group's nodes. */
    List<String> nodes();

    /** Returns the ids of the nodes that it parts from. */
    List<String> left();

    /** Returns the ids of the nodes that it joins. */
    List<String> joined();

    /** Returns the probability that the company changed in this way. */
    double probability();

    /** Returns whether the ties could as well mean that the group stayed, and the two other sets changed places. */
    boolean eitherSide();
}
