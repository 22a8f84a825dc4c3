package org.dim3.internal.model.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

/** One node, two communities, and the probability that the first of them leads at each time. */
class MainPathTest {
    @Test
    void theMainCommunityDoesNotFlickerWhereTheEvidenceIsEven() {
        assertThat(mains(leads(0.6, 0.45, 0.6, 0.4, 0.55))).containsOnly(0);
        assertThat(mains(leads(0.9, 0.9, 0.1, 0.1))).containsExactly(0, 0, 1, 1);
    }

    @Test
    void aClearVisitOfOneSnapshotIsShown() {
        assertThat(mains(leads(1, 1, 0, 1))).containsExactly(0, 0, 1, 0);
    }

    private static int[] mains(Leads leads) {
        return IntStream.range(0, leads.memberships().slots().size())
                .map(leads.memberships()::main)
                .toArray();
    }

    private static Network network(int snapshots) {
        NetworkBuilder builder = NetworkBuilder.numbered(1, snapshots, false);
        IntStream.range(0, snapshots).forEach(snapshot -> builder.addPresence(0, snapshot));
        return builder.build();
    }

    private static Leads leads(double... ofFirst) {
        int slots = ofFirst.length;
        float[] shares = new float[2 * slots];
        for (int entry = 0; entry < shares.length; entry++) {
            shares[entry] = (float) (entry % 2 == 0 ? ofFirst[entry / 2] : 1 - ofFirst[entry / 2]);
        }
        int[] main = new int[slots];
        float[] certain = new float[slots];
        Arrays.fill(certain, 1);
        Leads leads = new Leads(
                new Memberships(
                        network(slots).slots(),
                        2,
                        IntStream.rangeClosed(0, slots).map(slot -> 2 * slot).toArray(),
                        IntStream.range(0, 2 * slots).map(entry -> entry % 2).toArray(),
                        shares,
                        shares,
                        main,
                        certain),
                shares);
        MainPath.choose(leads, 0, slots, main);
        return leads;
    }
}
