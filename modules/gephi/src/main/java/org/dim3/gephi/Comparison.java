package org.dim3.gephi;

import java.util.List;
import org.dim3.internal.output.compare.Matching;

/**
 * The communities, turning points and moves that two fits share. Immutable.
 *
 * <p>It comes from {@link Analysis#compareWith}, and calls that analysis A and the other one B.
 */
public final class Comparison {
    private final Matching matching;

    Comparison(Matching matching) {
        this.matching = matching;
    }

    /** Returns the lines that {@code dim3 compare} prints, in which long lists are cut short. */
    public List<String> sentences() {
        return List.copyOf(matching.sentences());
    }

    /** Returns everything, as one JSON object. */
    public String json() {
        return matching.json();
    }
}
