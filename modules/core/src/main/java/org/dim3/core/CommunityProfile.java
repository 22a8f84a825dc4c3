package org.dim3.core;

import java.util.List;
import java.util.OptionalDouble;

/** What one community is like. A node counts towards its main community. */
public interface CommunityProfile {
    /** Returns the community's number, from 1. */
    int community();

    /** Returns the name that the user gave it, or one from a node attribute or its best-known members, or "Community 1". */
    String name();

    /** Returns the number of its members in a snapshot, counted from 1. */
    int size(int snapshot);

    /** Returns the ids of up to five members that have the most ties while in it. */
    List<String> coreMembers();

    /** Returns the share of the pairs of members that are tied. It is empty if a stored fit did not keep its ties. */
    OptionalDouble density();

    /** Returns the share of the members' ties that lead to another member. It is empty in the same case. */
    OptionalDouble insideShare();

    /** Returns what marks it out, the strongest first, such as "92% class 5A, against 10% overall". */
    List<String> marks();
}
