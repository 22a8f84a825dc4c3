package org.dim3.core;

/** How to read a date such as 01/02/2024. */
public enum DateOrder {
    /** As the other dates in the input show. It is an error if they do not. */
    AUTO,
    /** 1 February. */
    DAY_FIRST,
    /** 2 January. */
    MONTH_FIRST
}
