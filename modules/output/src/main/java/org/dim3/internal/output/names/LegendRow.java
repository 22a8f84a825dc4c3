package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;

/** One line of a legend: a community, a sub-community under it, all the minor communities, or the unaligned nodes. */
public final class LegendRow {
    /** The community or the sub-community's parent, and the first of the minor ones for them all. */
    public final int community;

    public final String name;
    public final int rgb;
    public final int size;
    /** The sub-community, or -1. */
    public final int part;

    private final boolean minor;

    private LegendRow(int community, int part, boolean minor, String name, int rgb, int size) {
        this.minor = minor;
        this.community = community;
        this.part = part;
        this.name = name;
        this.rgb = rgb;
        this.size = size;
    }

    /** The lines for a view of these slots. A group with none of them has no line. */
    public static List<LegendRow> of(Legend legend, Memberships memberships, IntStream slots, boolean unfolded) {
        int[] sizes = new int[legend.majorCount() + 1];
        int[] partSizes = new int[legend.partCount()];
        int[] unaligned = {0};
        slots.forEach(slot -> {
            if (memberships.isUnaligned(slot)) {
                unaligned[0]++;
            } else {
                sizes[Math.min(memberships.main(slot), legend.majorCount())]++;
                partSizes[memberships.subcommunity(slot)]++;
            }
        });
        List<LegendRow> rows = new ArrayList<>();
        for (int community = 0; community < legend.majorCount(); community++) {
            rows.add(new LegendRow(
                    community, -1, false, legend.name(community), legend.rgb(community), sizes[community]));
            for (int part : unfolded ? legend.parts(community) : List.<Integer>of()) {
                rows.add(new LegendRow(
                        community, part, false, legend.partName(part), legend.partRgb(part), partSizes[part]));
            }
        }
        if (legend.minorCount() > 0) {
            rows.add(new LegendRow(
                    legend.majorCount(), -1, true, legend.minorLine(), Legend.MINOR, sizes[legend.majorCount()]));
        }
        rows.add(new LegendRow(Legend.REMAINDER, -1, true, "Unaligned", legend.rgb(Legend.REMAINDER), unaligned[0]));
        rows.removeIf(row -> row.size == 0);
        return rows;
    }

    public boolean counts(Memberships memberships, int slot) {
        if (memberships.isUnaligned(slot)) {
            return community == Legend.REMAINDER;
        }
        return isPart()
                ? memberships.subcommunity(slot) == part
                : Math.min(memberships.main(slot), memberships.majorCount()) == community;
    }

    public boolean isPart() {
        return part >= 0;
    }

    /** Whether it is a grey line, of minor communities or unaligned nodes, with no name or colour to change. */
    public boolean isMinor() {
        return minor;
    }
}
