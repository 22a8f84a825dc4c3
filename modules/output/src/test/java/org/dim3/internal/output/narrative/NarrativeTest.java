package org.dim3.internal.output.narrative;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Snapshot;
import org.dim3.internal.model.story.Stories;
import org.dim3.internal.output.names.NodeAttribute;
import org.dim3.internal.output.names.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrativeTest {
    private final List<String> paths = new ArrayList<>();
    private final List<String> parties = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"aaaa, aabb, bbbb", "aabb, aaaa, bbaa"})
    void aGroupIsToldByWhoLeftWhomHoweverTheCommunitiesAreNumbered(String left, String centre, String right) {
        add(20, left, "PT");
        add(14, centre, "PMDB");
        add(13, centre, "PP");
        add(20, right, "PSDB");

        assertThat(findings().get(1))
                .startsWith("Turning point in 2003")
                .contains(
                        "27 deputies, mostly PMDB, left the side of PT and joined the side of PSDB.",
                        "cannot say which side moved");
        assertThat(findings()).noneMatch(finding -> finding.contains("No node changes"));
    }

    @Test
    void aLoneMoverIsNamedAndIsNoTurningPoint() {
        add(1, "aabb", "Red");
        add(15, "aaaa", "Red");
        add(15, "bbbb", "Blue");

        assertThat(findings())
                .startsWith(
                        "The nodes form 2 communities: Red and Blue.",
                        "In 2003, Member 0 moved from the community Red to Blue (>99% likely).",
                        "In all, 1 node changes community. No turning point was found.");
    }

    @Test
    void aSplitIsToldOnceAndNotAgainAsMoves() {
        add(30, "aaaa", "Red");
        add(15, "abbb", "Blue");

        assertThat(findings())
                .filteredOn(finding -> finding.contains("2002"))
                .singleElement()
                .asString()
                .contains("the community Blue split from Red, taking 15 nodes");
    }

    @Test
    void aStillNetworkIsSaidToBeStill() {
        add(15, "aaaa", "Red");
        add(15, "bbbb", "Blue");

        assertThat(findings()).contains("No node changes community. No turning point was found.");
    }

    @Test
    void theMethodsSayWhatWasRun() {
        add(15, "aaaa", "Red");
        add(15, "bbbb", "Blue");

        assertThat(Methods.paragraph(fit(Settings.defaults().withSeed(8))))
                .contains(
                        "an undirected network of 30 nodes",
                        "4 snapshots from 2001 to 2004",
                        "2 chains of 40 sweeps (seed 8)",
                        "first 20 were discarded",
                        "not itself in that paper",
                        "inferred");
        assertThat(Methods.paragraph(
                        fit(Settings.defaults().withSampler(Sampler.MTV_SLICE).withCommunities(2))))
                .contains("(MTV) form, with the slice sampler", "fixed at 2")
                .doesNotContain("Poisson");
    }

    /** A path has a letter for each snapshot's community. */
    private void add(int nodes, String path, String party) {
        paths.addAll(Collections.nCopies(nodes, path));
        parties.addAll(Collections.nCopies(nodes, party));
    }

    private List<String> findings() {
        Fit fit = fit(Settings.defaults());
        Presentation shown = Presentation.of(
                fit,
                List.of(
                        new NodeAttribute(
                                "party",
                                slot -> parties.get(fit.network().slots().node(slot))),
                        new NodeAttribute("type", slot -> "deputy")));
        return Narrative.of(shown).findings().stream().map(Finding::text).collect(Collectors.toList());
    }

    /** Each community is a clique, and every membership is sure. */
    private Fit fit(Settings settings) {
        NetworkBuilder builder = new NetworkBuilder(
                IntStream.range(0, paths.size())
                        .mapToObj(node -> "n" + (100 + node))
                        .collect(Collectors.toList()),
                IntStream.range(0, paths.size())
                        .mapToObj(node -> "Member " + node)
                        .collect(Collectors.toList()),
                IntStream.rangeClosed(2001, 2004).mapToObj(Snapshot::numbered).collect(Collectors.toList()),
                false);
        int[] main = IntStream.range(0, 4 * paths.size())
                .map(slot -> paths.get(slot / 4).charAt(slot % 4) - 'a')
                .toArray();
        for (int slot = 0; slot < main.length; slot++) {
            for (int other = slot + 4; other < main.length; other += 4) {
                if (main[slot] == main[other]) {
                    builder.addTie(slot / 4, other / 4, slot % 4, 1);
                }
            }
        }
        Network network = builder.build();
        float[] ones = new float[main.length];
        Arrays.fill(ones, 1);
        Memberships memberships = new Memberships(
                network.slots(), 2, IntStream.rangeClosed(0, main.length).toArray(), main, ones, ones, main, ones);
        return new Fit(
                network,
                settings,
                memberships,
                new Compatibility.Builder(2).build(),
                Stories.of(network, memberships),
                new Trace(List.of("communities"), new int[] {21}, new double[1][1][1]),
                new Run(Structure.COMMUNITIES, List.of(), 2, 40, 2, 1, Run.Stop.SETTLED, 0, 0, Set.of()),
                Optional.empty(),
                (source, target, snapshot) -> 0);
    }
}
