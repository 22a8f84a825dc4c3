package org.dim3.internal.model.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Every chain's division at one level. */
final class Rung {
    final Division[] divisions;

    private final int width;
    private double agreement = Double.NaN;

    Rung(Division[] divisions) {
        this(divisions, Integer.MAX_VALUE);
    }

    private Rung(Division[] divisions, int most) {
        this.divisions = divisions;
        width = Math.min(most, best().widest());
    }

    /** Counts as having no more communities than this, even if untied ones could not be merged. */
    Rung atMost(int most) {
        return new Rung(divisions, most);
    }

    /** A chain that found communities where the best found roles, or the reverse, starts again from the best. */
    Rung ofBestKind() {
        Division best = best();
        return new Rung(Arrays.stream(divisions)
                .map(division -> division.model.roles == best.model.roles ? division : best)
                .toArray(Division[]::new));
    }

    Division best() {
        return Arrays.stream(divisions).reduce(Division::orBetter).orElseThrow();
    }

    /** The most communities in a snapshot, in the best chain. */
    int width() {
        return width;
    }

    boolean isStructured() {
        return best().evidence > 0 && best().widest() > 1;
    }

    boolean canCoarsen() {
        return width > Math.max(2, best().model.fixed.nameCount()) && !best().model.roles;
    }

    double evidence() {
        return Arrays.stream(divisions)
                .mapToDouble(division -> division.evidence)
                .average()
                .orElseThrow();
    }

    /** The mean over the pairs of chains. A lone chain agrees with itself. */
    double agreement() {
        if (Double.isNaN(agreement)) {
            agreement = IntStream.range(0, divisions.length)
                    .boxed()
                    .flatMapToDouble(one -> IntStream.range(0, one)
                            .mapToDouble(other -> Agreement.of(divisions[one].paths, divisions[other].paths)))
                    .average()
                    .orElse(1);
        }
        return agreement;
    }

    double reproducedEvidence() {
        return Math.max(0, agreement()) * Math.max(0, evidence());
    }

    double evidencePerDoubling() {
        return best().evidence / Math.log(Math.max(2, best().widest()));
    }
}
