package org.dim3.internal.model.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the user knows besides the ties, by slot: attributes as evidence, fixed nodes, and an earlier fit. Immutable. */
public final class Knowledge {
    public static final Knowledge NONE = new Knowledge(List.of(), List.of(), new int[0], null);

    private final List<Covariate> covariates;
    private final List<String> fixedNames;
    private final int[] fixed;
    private final @Nullable Earlier earlier;

    private Knowledge(List<Covariate> covariates, List<String> fixedNames, int[] fixed, @Nullable Earlier earlier) {
        this.covariates = List.copyOf(covariates);
        this.fixedNames = List.copyOf(fixedNames);
        this.fixed = fixed;
        this.earlier = earlier;
    }

    public List<Covariate> covariates() {
        return covariates;
    }

    public Knowledge withCovariates(List<Covariate> all) {
        return new Knowledge(all, fixedNames, fixed, earlier);
    }

    /** The communities that the user named, in the alphabet's order. A piece keeps the whole network's list. */
    public List<String> fixedNames() {
        return fixedNames;
    }

    /** The place in {@link #fixedNames()} of the community that the slot must stay in, or -1 if it is free. */
    public int fixed(int slot) {
        return fixedNames.isEmpty() ? -1 : fixed[slot];
    }

    public Knowledge withFixed(List<String> names, int[] bySlot) {
        return new Knowledge(covariates, names, bySlot, earlier);
    }

    /** Present if this fit continues another. */
    public Optional<Earlier> earlier() {
        return Optional.ofNullable(earlier);
    }

    public Knowledge withEarlier(Earlier fit) {
        return new Knowledge(covariates, fixedNames, fixed, fit);
    }

    public boolean isEmpty() {
        return covariates.isEmpty() && fixedNames.isEmpty() && earlier == null;
    }

    /** The same knowledge of a piece's slots. */
    Knowledge select(Slots own, IntUnaryOperator wholeSlot) {
        if (isEmpty()) {
            return this;
        }
        int[] wholeSlots = IntStream.range(0, own.size()).map(wholeSlot).toArray();
        return new Knowledge(
                covariates.stream().map(each -> each.select(own, wholeSlots)).collect(Collectors.toList()),
                fixedNames,
                Arrays.stream(wholeSlots).map(this::fixed).toArray(),
                earlier == null ? null : earlier.select(wholeSlots));
    }
}
