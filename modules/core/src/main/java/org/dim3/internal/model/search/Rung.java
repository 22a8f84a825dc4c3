package org.dim3.internal.model.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every chain's division at one level. */
final class Rung {
    /** The share of the best chain's evidence that another may lack, and so many nats more. */
    private static final double MOST_LAG = 0.1;

    private static final double NOISE = 30;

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

    /** A chain that fell far behind is a failed search, and no second opinion. It goes on from one of the leaders. */
    Rung withoutLaggards() {
        List<Division> leaders = leaders().stream().filter(this::keepsUp).collect(Collectors.toList());
        Division[] kept = new Division[divisions.length];
        Arrays.setAll(
                kept, chain -> keepsUp(divisions[chain]) ? divisions[chain] : leaders.get(chain % leaders.size()));
        Rung rung = new Rung(kept, width);
        rung.agreement = agreement();
        return rung;
    }

    private boolean keepsUp(Division division) {
        return division.evidence >= best().evidence - MOST_LAG * Math.abs(best().evidence) - NOISE;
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

    /** The better half of the chains. A run shows its best chain, so these tell what another run would show. */
    private List<Division> leaders() {
        return Arrays.stream(divisions)
                .sorted(Comparator.comparingDouble(division -> -division.evidence))
                .limit(Math.max(2, divisions.length / 2))
                .collect(Collectors.toList());
    }

    double evidence() {
        return leaders().stream()
                .mapToDouble(division -> division.evidence)
                .average()
                .orElseThrow();
    }

    /** The mean over the pairs of leaders. A lone chain agrees with itself. */
    double agreement() {
        if (Double.isNaN(agreement)) {
            List<Division> leaders = leaders();
            agreement = IntStream.range(0, leaders.size())
                    .boxed()
                    .flatMapToDouble(one -> IntStream.range(0, one)
                            .mapToDouble(other -> Agreement.of(leaders.get(one).paths, leaders.get(other).paths)))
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
