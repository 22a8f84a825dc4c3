package org.dim3.internal.output.narrative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.dim3.internal.model.network.Covariate;
import org.dim3.internal.model.network.Knowledge;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.network.Snapshot;
import org.dim3.internal.model.story.Stories;
import org.dim3.internal.output.names.NodeAttribute;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.Remarks;
import org.dim3.internal.output.report.Report;
import org.dim3.internal.output.tables.OutputFolder;
import org.dim3.internal.output.tables.ResultTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrativeTest {
    @TempDir
    Path folder;

    private final List<String> paths = new ArrayList<>();
    private final List<String> parties = new ArrayList<>();
    private Consumer<NetworkBuilder> moreTies = builder -> {};
    private Function<Slots, Knowledge> knowledge = slots -> Knowledge.NONE;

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
    void hostilityIsCountedInsideAndBetweenTheCommunities() {
        add(15, "aaaa", "Red");
        add(15, "bbbb", "Blue");
        moreTies = builder -> {
            IntStream.range(0, 9).forEach(node -> builder.addTie(node, node + 15, 0, -1));
            builder.addTie(0, 1, 0, -1);
        };

        assertThat(findings())
                .contains("Of the 10 hostile ties, 10% lie inside a community, where chance would give 51%.");
        Presentation shown = shown();
        assertThat(shown.sentences(0)).contains("Hostile ties: 9 with Blue and 1 inside");
        assertThat(shown.sentences(1)).contains("Hostile ties: 9 with Red and none inside");
        assertThat(shown.hostility().orElseThrow().shares().observed(1, 0)).isEqualTo(9.0 / (4 * 15 * 15));
        assertThat(Report.html(shown)).contains("Who is hostile to whom");
        assertThat(table(shown, "profiles.csv"))
                .contains("hostile_inside,hostile_across,hostile_to\n", ",1,9,2\n", ",0,9,1\n");
        assertThat(table(shown, "kinds.csv")).endsWith("\n,-1,10,0.1,0.505,0.802\n");
    }

    @Test
    void theKindsAreToldByHowFarTheyFollowTheCommunities() {
        add(15, "aaaa", "Red");
        add(15, "bbbb", "Blue");
        moreTies = builder -> {
            for (int node = 0; node < 30; node++) {
                builder.addTie(node, node / 15 * 15 + (node + 1) % 15, 0, 1, "work");
                builder.addTie(node, (node + 15) % 30, 0, 1, "=trade");
                for (int other = 0; other < node; other++) {
                    builder.addTie(node, other, 0, 1, "mail");
                }
            }
        };

        assertThat(findings())
                .contains(
                        "Ties of no stated kind and \"work\" follow the communities closely; those of \"mail\" no more than"
                                + " chance; those of \"=trade\" less than chance.");
        assertThat(table(shown(), "kinds.csv"))
                .isEqualTo("kind,sign,ties,inside,expected,follows\n,1,840,1,0.5,1\nwork,1,30,1,0.5,1\n"
                        + "mail,1,435,0.4828,0.5,-0.0345\n'=trade,1,15,0,0.5,-1\n");
    }

    @Test
    void onlyAFixedNodeThatTheTiesStronglyContradictIsNamed() {
        add(6, "aaaa", "Red");
        add(25, "bbbb", "Blue");
        moreTies = builder -> {
            for (int other = 6; other < 31; other++) {
                builder.addTie(0, other, 2, 1);
                builder.addTie(0, other, 3, 1);
            }
            IntStream.range(0, 4).forEach(snapshot -> builder.addTie(1, 6, snapshot, 1));
        };
        knowledge = slots -> Knowledge.NONE.withFixed(
                List.of("North", "South"),
                IntStream.range(0, slots.size())
                        .map(slots::node)
                        .map(node -> node < 3 ? 0 : node > 27 ? 1 : -1)
                        .toArray());

        assertThat(findings().get(1))
                .isEqualTo(
                        "The ties strongly contradict 1 fixed node: Member 0 is fixed in North, but ties like a member of South in 2003 to 2004.");
        assertThat(table(shown(), "contradictions.csv"))
                .contains("\nn100,Member 0,1,2,3,4,")
                .hasLineCount(2);
        assertThat(Methods.paragraph(shown().fit())).contains("The community of 6 nodes was fixed");
    }

    @Test
    void anAttributeThatWasEvidenceStillNamesButIsNoFinding() {
        add(15, "aaaa", "Red");
        add(15, "bbbb", "Blue");
        assertThat(findings()).contains("Of this division, the attribute \"party\" explains most (100%).");

        knowledge = slots -> Knowledge.NONE.withCovariates(
                List.of(new Covariate("party", slots, 2, new int[slots.size()], new double[0])));

        assertThat(findings())
                .startsWith("The nodes form 2 communities: Red and Blue.")
                .noneMatch(finding -> finding.contains("party"));
        assertThat(shown().community(0).marks()).isEmpty();
        assertThat(Remarks.of(shown().fit())).anyMatch(remark -> remark.startsWith("\"party\" counted as evidence"));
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

    private String table(Presentation shown, String name) {
        try (OutputFolder output = OutputFolder.open(folder, List.of())) {
            ResultTables.write(shown, output);
            output.commit();
        }
        return contentOf(folder.resolve(name).toFile(), StandardCharsets.UTF_8);
    }

    private List<String> findings() {
        return Narrative.of(shown()).findings().stream().map(Finding::text).collect(Collectors.toList());
    }

    private Presentation shown() {
        Fit fit = fit(Settings.defaults());
        return Presentation.of(
                fit,
                List.of(
                        new NodeAttribute(
                                "party",
                                slot -> parties.get(fit.network().slots().node(slot))),
                        new NodeAttribute("type", slot -> "deputy")));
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
        moreTies.accept(builder);
        Network plain = builder.build();
        Network network = plain.withKnowledge(knowledge.apply(plain.slots()));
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
