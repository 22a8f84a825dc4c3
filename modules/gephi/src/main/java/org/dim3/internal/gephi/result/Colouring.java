package org.dim3.internal.gephi.result;

/** How nodes are coloured. Projects store these names. */
public enum Colouring {
    /** By the main community. */
    MAIN,
    /** By the sub-community, in shades of the main community's colour. */
    SUBCOMMUNITY,
    /** By a mix of the communities' colours, in the shares of the membership. */
    BLEND,
    /** Not by us: the nodes have the user's own colours back. */
    OFF
}
