package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dim3.internal.model.fit.Memberships;

/** One community's share of a pie or a bar. */
public final class Slice {
    /** A community, or {@link Legend#REMAINDER}. */
    public final int community;

    public final double share;

    private Slice(int community, double share) {
        this.community = community;
        this.share = share;
    }

    /**
     * A slot's membership in the order of the communities, with the remainder last. Shares too thin to draw count
     * towards the remainder, and are spread over the rest only if that is too thin as well. An unaligned node is all remainder.
     */
    public static List<Slice> of(Memberships memberships, int slot, double least) {
        if (memberships.isUnaligned(slot)) {
            return List.of(new Slice(Legend.REMAINDER, 1));
        }
        List<Slice> slices = new ArrayList<>(2);
        double total = 0;
        for (int entry = memberships.first(slot); entry < memberships.first(slot + 1); entry++) {
            if (memberships.weight(entry) >= least || memberships.community(entry) == memberships.main(slot)) {
                slices.add(new Slice(memberships.community(entry), memberships.weight(entry)));
                total += memberships.weight(entry);
            }
        }
        slices.sort(Comparator.comparingInt(slice -> slice.community));
        if (1 - total >= least) {
            slices.add(new Slice(Legend.REMAINDER, 1 - total));
        } else {
            double drawn = total;
            slices.replaceAll(slice -> new Slice(slice.community, slice.share / drawn));
        }
        return slices;
    }
}
