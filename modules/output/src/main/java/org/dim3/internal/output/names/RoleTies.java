package org.dim3.internal.output.names;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Figures;

/** Says what each role does: how many ties its members have, and with which role most of them are. */
public final class RoleTies {
    private final Legend legend;
    private final boolean directed;
    /** By the role of the source and of the target. An undirected tie counts both ways. */
    private final long[][] ties;
    /** Summed over the snapshots. */
    private final long[] members;

    public RoleTies(Fit fit, Legend legend) {
        this.legend = legend;
        Network network = fit.network();
        Memberships memberships = fit.memberships();
        directed = network.directed();
        ties = new long[legend.majorCount()][legend.majorCount()];
        members = new long[legend.majorCount()];
        IntStream.range(0, network.slots().size())
                .filter(memberships::isMember)
                .forEach(slot -> members[memberships.main(slot)]++);
        for (int tie = 0; tie < network.ties().size(); tie++) {
            int source = network.ties().source(tie);
            int target = network.ties().target(tie);
            if (memberships.isMember(source) && memberships.isMember(target)) {
                ties[memberships.main(source)][memberships.main(target)]++;
                ties[memberships.main(target)][memberships.main(source)] += directed ? 0 : 1;
            }
        }
    }

    /** As in "a member sends 12 ties, 80% to Role 2, and receives 3.1". */
    public String of(int role) {
        long sent = Arrays.stream(ties[role]).sum();
        long[] incoming = Arrays.stream(ties).mapToLong(row -> row[role]).toArray();
        long received = Arrays.stream(incoming).sum();
        if (!directed) {
            return "a member has " + each(sent, role) + " ties on average" + most(ties[role], "with");
        }
        return sent >= received
                ? "a member sends " + each(sent, role) + " ties on average" + most(ties[role], "to") + ", and receives "
                        + each(received, role)
                : "a member receives " + each(received, role) + " ties on average" + most(incoming, "from")
                        + ", and sends " + each(sent, role);
    }

    private String each(long count, int role) {
        return Figures.significant((double) count / Math.max(1, members[role]), 2);
    }

    private String most(long[] byRole, String preposition) {
        long total = Arrays.stream(byRole).sum();
        int partner = IntStream.range(0, byRole.length)
                .boxed()
                .max(Comparator.comparingLong(role -> byRole[role]))
                .orElseThrow();
        return total == 0
                ? ""
                : ", " + Figures.percent((double) byRole[partner] / total) + " of them " + preposition + " "
                        + legend.shortName(partner);
    }
}
