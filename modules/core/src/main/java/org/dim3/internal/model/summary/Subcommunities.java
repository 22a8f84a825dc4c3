package org.dim3.internal.model.summary;

import java.util.stream.IntStream;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.numerics.Buckets;
import org.dim3.internal.model.numerics.Row;

/** Fits the finest division that the evidence supports inside the reported communities. */
public final class Subcommunities {
    private Subcommunities() {}

    /**
     * Returns a group for each slot, such that no group spans two communities. A fine group belongs to the community
     * that has most of it. Any other slot joins the group in its own community that it has most ties with, or else the
     * largest. In {@code finest}, 0 stands for no group.
     */
    public static int[] of(Neighbours neighbours, Memberships memberships, int[] finest) {
        int groups = Labels.bound(finest);
        Buckets members = new Buckets(finest.length, groups, slot -> finest[slot]);
        Row row = new Row(Math.max(groups, memberships.communityCount()));
        int[] parents = new int[groups];
        parents[0] = -1;
        // Groups from here on stand for the communities that have no fine group of their own.
        int[] largest =
                IntStream.range(groups, groups + memberships.communityCount()).toArray();
        for (int group = 1; group < groups; group++) {
            for (int place = members.first(group); place < members.first(group + 1); place++) {
                row.add(memberships.main(members.item(place)), 1);
            }
            int parent = row.heaviest();
            parents[group] = parent;
            if (parent >= 0 && (largest[parent] >= groups || members.size(group) > members.size(largest[parent]))) {
                largest[parent] = group;
            }
            row.clear();
        }
        int[] found = finest.clone();
        for (int slot = 0; slot < found.length; slot++) {
            int main = memberships.main(slot);
            if (parents[finest[slot]] != main) {
                for (int entry = neighbours.first(slot); entry < neighbours.first(slot + 1); entry++) {
                    if (parents[finest[neighbours.other(entry)]] == main) {
                        row.add(finest[neighbours.other(entry)], 1);
                    }
                }
                found[slot] = row.size > 0 ? row.heaviest() : largest[main];
                row.clear();
            }
        }
        return found;
    }
}
