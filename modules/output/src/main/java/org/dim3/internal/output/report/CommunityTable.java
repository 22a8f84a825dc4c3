package org.dim3.internal.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;

/** Each community's size, and the members by which a reader will know it. */
final class CommunityTable {
    private static final int CORE_MEMBERS = 3;

    private CommunityTable() {}

    static ReportTable of(Fit fit, Legend legend) {
        Network network = fit.network();
        Memberships memberships = fit.memberships();
        int[][] sizes = IntStream.range(0, network.snapshotCount())
                .mapToObj(memberships::sizes)
                .toArray(int[][]::new);
        List<List<Map.Entry<Integer, Double>>> cores = cores(network, memberships);
        boolean timed = sizes.length > 1;
        ReportTable table = timed
                ? new ReportTable("Community", "Nodes", "Snapshots", "Core members")
                : new ReportTable("Community", "Nodes", "Core members");
        for (int index = 0; index < memberships.communityCount(); index++) {
            int community = index;
            IntSummaryStatistics size = Arrays.stream(sizes)
                    .mapToInt(snapshot -> snapshot[community])
                    .filter(count -> count > 0)
                    .summaryStatistics();
            String most = Figures.count(Math.max(0, size.getMax()));
            table.community(legend, community)
                    .number(size.getMin() < size.getMax() ? Figures.count(size.getMin()) + "–" + most : most);
            if (timed) {
                table.number(size.getCount() == sizes.length ? "all" : Figures.count(size.getCount()));
            }
            table.text(cores.get(community).stream()
                    .map(member -> Figures.node(network, member.getKey()))
                    .collect(Collectors.joining(" · ")));
        }
        return table;
    }

    /** For each community, the nodes with the most ties while in it, counted by their weight in it. */
    private static List<List<Map.Entry<Integer, Double>>> cores(Network network, Memberships memberships) {
        Slots slots = network.slots();
        int[] degrees = new int[slots.size()];
        for (int tie = 0; tie < network.ties().size(); tie++) {
            degrees[network.ties().source(tie)]++;
            degrees[network.ties().target(tie)]++;
        }
        List<List<Map.Entry<Integer, Double>>> cores = new ArrayList<>();
        IntStream.range(0, memberships.communityCount()).forEach(community -> cores.add(new ArrayList<>()));
        for (int node = 0; node < network.nodeCount(); node++) {
            Map<Integer, Double> scores = new HashMap<>();
            for (int slot = slots.first(node); slot < slots.first(node + 1); slot++) {
                int main = memberships.main(slot);
                scores.merge(main, degrees[slot] * memberships.weightOf(slot, main), Double::sum);
            }
            for (Map.Entry<Integer, Double> score : scores.entrySet()) {
                List<Map.Entry<Integer, Double>> core = cores.get(score.getKey());
                core.add(Map.entry(node, score.getValue()));
                core.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
                if (core.size() > CORE_MEMBERS) {
                    core.remove(CORE_MEMBERS);
                }
            }
        }
        return cores;
    }
}
