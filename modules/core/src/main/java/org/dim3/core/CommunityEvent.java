package org.dim3.core;

import java.util.OptionalInt;

/** A community's birth, death, split or merge, as in events.csv. */
public interface CommunityEvent {
    /** Returns what happens. */
    Kind kind();

    /** Returns the first snapshot that shows the change. */
    int snapshot();

    /** Returns the community that is born, dies, splits off or is merged away. */
    int community();

    /** Returns the community that it splits from or merges into, and nothing for a birth or a death. */
    OptionalInt other();

    /** Returns how many nodes take part. */
    int nodes();

    /** Returns the probability that the event is real. It is NaN in a project that release 1.0.0 saved. */
    double probability();

    /** What happens to a community. */
    enum Kind {
        /** It appears, with members from nowhere or from many communities. */
        BIRTH,
        /** It ends, and its members leave or scatter. */
        DEATH,
        /** It appears, with most of its members from one community. */
        SPLIT,
        /** It ends, and most of its members join one community. */
        MERGE
    }
}
