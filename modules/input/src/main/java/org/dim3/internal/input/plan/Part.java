package org.dim3.internal.input.plan;

import java.util.Locale;

/** The part that a column plays. */
public enum Part {
    SOURCE,
    TARGET,
    WEIGHT,
    TIME,
    START,
    END,
    DIRECTION,
    KIND,
    /** Friendly or hostile, beside a column of weights. */
    SIGN,
    /** Whether the row makes its tie or ends it. */
    CHANGE,
    /** A list whose members are tied to each other. */
    TOGETHER,
    ATTRIBUTE,
    /** The reading stopped at a question before it came to this column. */
    UNDECIDED;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
