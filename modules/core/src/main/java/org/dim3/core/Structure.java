package org.dim3.core;

/** The kind of groups to look for. */
public enum Structure {
    /** Let the evidence choose. */
    AUTO,
    /** Groups that tie mostly within themselves, with one shared rate between them. */
    COMMUNITIES,
    /** Groups with a rate of their own towards every group. */
    ROLES
}
