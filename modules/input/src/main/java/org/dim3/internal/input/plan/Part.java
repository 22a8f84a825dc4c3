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
    ATTRIBUTE,
    /** The reading stopped at a question before it came to this column. */
    UNDECIDED;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
