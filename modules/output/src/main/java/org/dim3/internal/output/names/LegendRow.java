package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;

/** One line of a legend: a community, a sub-community under it, or all the minor communities. */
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

    /** The lines for a view of these slots. */
    public static List<LegendRow> of(Legend legend, Memberships memberships, IntStream slots, boolean unfolded) {
        int[] sizes = new int[legend.majorCount() + 1];
        int[] partSizes = new int[legend.partCount()];
        slots.forEach(slot -> {
            sizes[Math.min(memberships.main(slot), legend.majorCount())]++;
            partSizes[memberships.subcommunity(slot)]++;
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
        return rows;
    }

    public boolean isPart() {
        return part >= 0;
    }

    public boolean isMinor() {
        return minor;
    }
}
